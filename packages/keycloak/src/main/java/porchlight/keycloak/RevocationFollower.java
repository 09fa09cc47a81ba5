package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.keycloak.authentication.AuthenticatorUtil;
import org.keycloak.models.AuthenticationExecutionModel;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.KeycloakSessionFactory;
import org.keycloak.models.RealmModel;
import org.keycloak.models.utils.KeycloakModelUtils;

/**
 * Follows the revocations of each realm that signs users in through Porchlight's check. Every node of a
 * cluster does so, which is harmless: carrying one out twice changes nothing.
 */
final class RevocationFollower implements AutoCloseable {
    private record Feed(String realmId, String app, String cursor) {
    }

    private static final Logger LOG = Logger.getLogger(RevocationFollower.class);
    private static final String CURSOR_ATTRIBUTE = "porchlight.revocationCursor";
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int OK = 200;

    private final KeycloakSessionFactory keycloak;
    private final Porchlight porchlight;
    private final Map<String, Instant> retryAt = new HashMap<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "porchlight-revocations");
        daemon.setDaemon(true);
        return daemon;
    });

    RevocationFollower(KeycloakSessionFactory keycloak, Porchlight porchlight) {
        this.keycloak = keycloak;
        this.porchlight = porchlight;
    }

    void start() {
        thread.scheduleWithFixedDelay(this::poll, POLL.toMillis(), POLL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        // Not interrupted: that can corrupt an embedded database in the middle of a write.
        thread.shutdown();
    }

    private void poll() {
        try {
            for (Feed feed : KeycloakModelUtils.runJobInTransactionWithResult(keycloak, this::feeds)) {
                if (Instant.now().isAfter(retryAt.getOrDefault(feed.realmId(), Instant.MIN))) {
                    catchUp(feed);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException error) {
            // One that escaped would end the schedule for good.
            LOG.warn("Could not list the realms whose revocations to follow.", error);
        }
    }

    private List<Feed> feeds(KeycloakSession session) {
        return session.realms().getRealmsStream()
                .filter(RevocationFollower::usesCheck)
                .map(realm -> new Feed(realm.getId(), realm.getName(), realm.getAttribute(CURSOR_ATTRIBUTE)))
                .toList();
    }

    private static boolean usesCheck(RealmModel realm) {
        return Stream.of(realm.getBrowserFlow(), realm.getDirectGrantFlow())
                .filter(Objects::nonNull)
                .map(flow -> AuthenticatorUtil.getExecutionsByType(realm, flow.getId(), LoginCheckFactory.ID))
                .flatMap(List::stream)
                .anyMatch(AuthenticationExecutionModel::isEnabled);
    }

    private void catchUp(Feed feed) throws InterruptedException {
        try {
            String after = feed.cursor() == null ? "" : "&after=" + Lookups.encode(feed.cursor());
            Connection.Answer answer = porchlight.connection()
                    .call("/v1/revocations?app=" + Lookups.encode(feed.app()) + after, null, TIMEOUT);
            if (answer.status() != OK) {
                throw new IOException(answer.describe());
            }
            JsonNode items = answer.body().path("items");
            for (JsonNode item : items) {
                Revocation revocation = Revocation.of(item);
                KeycloakModelUtils.runJobInTransaction(keycloak, session ->
                        revocation.carryOut(session, enter(session, feed), porchlight.lookups()));
                LOG.infof("Carried out revocation %s for user %s.", revocation.id(), revocation.userId());
            }
            if (!items.isEmpty()) {
                // Once a page, because each write empties the realm's cache.
                String cursor = items.get(items.size() - 1).path("id").asText();
                KeycloakModelUtils.runJobInTransaction(
                        keycloak, session -> enter(session, feed).setAttribute(CURSOR_ATTRIBUTE, cursor));
            }
        } catch (IOException | RuntimeException error) {
            retryAt.put(feed.realmId(), Instant.now().plus(RETRY));
            LOG.warnf("Could not follow the revocations of %s (%s). Will try again.", feed.app(), error);
        }
    }

    private static RealmModel enter(KeycloakSession session, Feed feed) {
        RealmModel realm = session.realms().getRealm(feed.realmId());
        session.getContext().setRealm(realm);
        return realm;
    }
}
