package porchlight.keycloak;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.keycloak.http.HttpRequest;
import org.keycloak.models.KeycloakContext;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserSessionModel;
import org.keycloak.protocol.oidc.OIDCLoginProtocol;
import org.keycloak.services.managers.AuthenticationManager;
import org.keycloak.services.managers.UserSessionManager;

/** Ends a session outside any request, and tells its clients by back-channel logout. */
final class BackgroundLogout {
    private static final Logger LOG = Logger.getLogger(BackgroundLogout.class);

    private BackgroundLogout() {
    }

    static void end(KeycloakSession session, RealmModel realm, UserSessionModel userSession) {
        KeycloakContext context = session.getContext();
        try {
            context.setHttpRequest(requestTo(baseUriOf(userSession)));
            AuthenticationManager.backchannelLogout(session, realm, userSession, context.getUri(),
                    context.getConnection(), context.getHttpRequest().getHttpHeaders(), false);
        } catch (RuntimeException error) {
            LOG.warnf(error, "Session %s is ended, but its clients were not told.", userSession.getId());
            if (userSession.isOffline()) {
                new UserSessionManager(session).revokeOfflineUserSession(userSession);
            } else {
                session.sessions().removeUserSession(realm, userSession);
            }
        }
    }

    /** Keycloak's own URL, as the session's clients know it. It serves only to complete relative URLs. */
    private static URI baseUriOf(UserSessionModel userSession) {
        return URI.create(userSession.getAuthenticatedClientSessions().values().stream()
                .map(clientSession -> clientSession.getNote(OIDCLoginProtocol.ISSUER))
                .filter(Objects::nonNull)
                .map(issuer -> issuer.replaceFirst("realms/[^/]+$", ""))
                .findFirst()
                .orElse("http://localhost/"));
    }

    /** Keycloak's logout takes its URL from the current request, so it is given one that has nothing else. */
    private static HttpRequest requestTo(URI base) {
        UriInfo uri = standIn(UriInfo.class, Map.of(
                "getBaseUri", () -> base,
                "getBaseUriBuilder", () -> UriBuilder.fromUri(base),
                "getRequestUri", () -> base));
        HttpHeaders headers = standIn(HttpHeaders.class, Map.of("getCookies", Map::of));
        return standIn(HttpRequest.class, Map.of(
                "getUri", () -> uri,
                "getHttpHeaders", () -> headers,
                "isProxyTrusted", () -> false));
    }

    private static <T> T standIn(Class<T> type, Map<String, Supplier<Object>> answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type},
                (proxy, method, arguments) -> answers.getOrDefault(method.getName(), () -> null).get()));
    }
}
