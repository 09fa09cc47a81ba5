package porchlight.keycloak;

import java.util.function.Consumer;
import org.keycloak.models.AbstractKeycloakTransaction;

/** Holds an event until Keycloak's transaction ends. A rollback undoes a login, but not a failed attempt. */
final class PendingEvent extends AbstractKeycloakTransaction {
    private final PorchlightEvent event;
    private final Consumer<PorchlightEvent> publish;

    PendingEvent(PorchlightEvent event, Consumer<PorchlightEvent> publish) {
        this.event = event;
        this.publish = publish;
    }

    @Override
    protected void commitImpl() {
        publish.accept(event);
    }

    @Override
    protected void rollbackImpl() {
        if (event.isFailure()) {
            publish.accept(event);
        }
    }
}
