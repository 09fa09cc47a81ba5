package porchlight.keycloak;

import java.time.Duration;
import org.keycloak.Config;
import org.keycloak.events.EventListenerProvider;
import org.keycloak.events.EventListenerProviderFactory;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.KeycloakSessionFactory;
import org.keycloak.models.utils.PostMigrationEvent;

/** The event listener "porchlight". It also owns what runs in the background. */
public final class PorchlightListenerFactory implements EventListenerProviderFactory {
    static final String ID = "porchlight";

    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(5);

    private Porchlight porchlight;
    private RevocationFollower follower;

    /** Keycloak finds this class as a service. */
    public PorchlightListenerFactory() {
    }

    @Override
    public String getId() {
        return ID;
    }

    @Override
    public void init(Config.Scope config) {
        porchlight = Porchlight.fromSettings(System::getenv);
    }

    @Override
    public void postInit(KeycloakSessionFactory factory) {
        follower = new RevocationFollower(factory, porchlight);
        factory.register(event -> {
            if (event instanceof PostMigrationEvent) {
                follower.start();
            }
        });
    }

    @Override
    public EventListenerProvider create(KeycloakSession session) {
        return new PorchlightListener(session, porchlight.publisher());
    }

    Porchlight porchlight() {
        return porchlight;
    }

    @Override
    public void close() {
        if (follower != null) {
            follower.close();
        }
        try {
            if (porchlight != null) {
                porchlight.publisher().close(SHUTDOWN_PATIENCE);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
