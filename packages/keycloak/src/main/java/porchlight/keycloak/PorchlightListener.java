package porchlight.keycloak;

import org.keycloak.events.Event;
import org.keycloak.events.EventListenerProvider;
import org.keycloak.events.admin.AdminEvent;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.KeycloakTransactionManager;

/** Reads an event while its request is at hand, and publishes it once the transaction has ended. */
final class PorchlightListener implements EventListenerProvider {
    private final KeycloakSession session;
    private final Publisher publisher;

    PorchlightListener(KeycloakSession session, Publisher publisher) {
        this.session = session;
        this.publisher = publisher;
    }

    // Keycloak catches and logs whatever a listener throws, so a fault here cannot break a login.
    @Override
    public void onEvent(Event event) {
        new UserEvents(session).translate(event).forEach(this::publishLater);
    }

    @Override
    public void onEvent(AdminEvent event, boolean includeRepresentation) {
        AdminEvents.translate(event).ifPresent(this::publishLater);
    }

    @Override
    public void close() {
    }

    private void publishLater(PorchlightEvent event) {
        KeycloakTransactionManager transaction = session.getTransactionManager();
        if (transaction.isActive()) {
            transaction.enlistAfterCompletion(new PendingEvent(event, publisher::publish));
        } else {
            publisher.publish(event);
        }
    }
}
