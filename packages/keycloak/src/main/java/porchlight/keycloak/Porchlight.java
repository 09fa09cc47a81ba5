package porchlight.keycloak;

import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jboss.logging.Logger;
import org.keycloak.events.EventListenerProvider;
import org.keycloak.models.KeycloakSession;

/** This server's one link to Porchlight, which all realms, the listener and the authenticators share. */
record Porchlight(Connection connection, Publisher publisher, Lookups lookups) {
    private static final Logger LOG = Logger.getLogger(PorchlightListenerFactory.class);
    private static final int CAPACITY = 10_000;
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(1);

    static Porchlight fromSettings(UnaryOperator<String> setting) {
        Connection connection =
                new Connection(setting.apply("PORCHLIGHT_URL"), setting.apply("PORCHLIGHT_API_KEY"));
        Lookups lookups = new Lookups(connection, timeoutOf(setting.apply("PORCHLIGHT_TIMEOUT_MS")));
        Publisher publisher = new Publisher(new EventsEndpoint(connection), CAPACITY,
                (cause, count) -> LOG.errorf("Dropped %d event(s): %s.", count, cause));
        return new Porchlight(connection, publisher, lookups);
    }

    static Porchlight of(KeycloakSession session) {
        var factory = session.getKeycloakSessionFactory()
                .getProviderFactory(EventListenerProvider.class, PorchlightListenerFactory.ID);
        return ((PorchlightListenerFactory) factory).porchlight();
    }

    private static Duration timeoutOf(String text) {
        if (text == null || text.isBlank()) {
            return DEFAULT_TIMEOUT;
        }
        if (!text.strip().matches("[1-9]\\d{0,4}")) {
            throw new IllegalArgumentException("PORCHLIGHT_TIMEOUT_MS must be a number from 1 to 99999.");
        }
        return Duration.ofMillis(Long.parseLong(text.strip()));
    }
}
