package porchlight.keycloak;

import java.time.Duration;
import org.jboss.logging.Logger;
import org.keycloak.Config;
import org.keycloak.events.EventListenerProvider;
import org.keycloak.events.EventListenerProviderFactory;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.KeycloakSessionFactory;

/** The event listener "porchlight". All realms share its one publisher. */
public final class PorchlightListenerFactory implements EventListenerProviderFactory {
    private static final Logger LOG = Logger.getLogger(PorchlightListenerFactory.class);
    private static final int CAPACITY = 10_000;
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(5);

    private Publisher publisher;

    /** Keycloak finds this class as a service. */
    public PorchlightListenerFactory() {
    }

    @Override
    public String getId() {
        return "porchlight";
    }

    @Override
    public void init(Config.Scope config) {
        EventsEndpoint endpoint =
                new EventsEndpoint(System.getenv("PORCHLIGHT_URL"), System.getenv("PORCHLIGHT_API_KEY"));
        publisher = new Publisher(
                endpoint, CAPACITY, (cause, count) -> LOG.errorf("Dropped %d event(s): %s.", count, cause));
    }

    @Override
    public void postInit(KeycloakSessionFactory factory) {
    }

    @Override
    public EventListenerProvider create(KeycloakSession session) {
        return new PorchlightListener(session, publisher);
    }

    @Override
    public void close() {
        try {
            if (publisher != null) {
                publisher.close(SHUTDOWN_PATIENCE);
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}
