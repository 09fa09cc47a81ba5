package porchlight.keycloak;

import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Pattern;
import org.keycloak.common.util.SecretGenerator;
import org.keycloak.common.util.Time;
import org.keycloak.models.KeycloakContext;
import org.keycloak.models.KeycloakSession;

/** The browser behind the current request, if there is one. */
final class Visitor {
    private static final String DEVICE_COOKIE = "porchlight_device";
    private static final Pattern DEVICE_ID = Pattern.compile("[\\w-]{16,64}");
    private static final int DEVICE_ID_BYTES = 16;
    // The longest that browsers allow.
    private static final Duration COOKIE_LIFE = Duration.ofDays(400);

    private final KeycloakSession session;
    private final KeycloakContext context;
    private final HttpHeaders headers;

    Visitor(KeycloakSession session) {
        this.session = session;
        context = session.getContext();
        headers = headersOf(context);
    }

    String header(String name) {
        return headers == null ? null : headers.getHeaderString(name);
    }

    /** A login from this client, as yet without a user or an outcome. */
    PorchlightEvent attempt() {
        return new PorchlightEvent(randomId(), Time.currentTimeMillis())
                .with("type", EventKinds.LOGIN)
                .with("app", context.getRealm().getName())
                .with("ip", context.getConnection().getRemoteAddr())
                .with("deviceId", deviceId())
                .withHeaders(this::header);
    }

    /** The id that the browser presented or is given in this response, or null. */
    String deviceId() {
        if (session.getAttribute(DEVICE_COOKIE) instanceof String issued) {
            return issued;
        }
        Cookie cookie = headers == null ? null : headers.getCookies().get(DEVICE_COOKIE);
        return cookie != null && DEVICE_ID.matcher(cookie.getValue()).matches() ? cookie.getValue() : null;
    }

    /** Sets the cookie for another 400 days, and returns its id. */
    String renewDeviceCookie() {
        if (headers == null) {
            return null;
        }
        String id = Objects.requireNonNullElseGet(deviceId(), Visitor::randomId);
        session.setAttribute(DEVICE_COOKIE, id);
        context.getHttpResponse().setCookieIfAbsent(new NewCookie.Builder(DEVICE_COOKIE)
                .value(id)
                .path("/")
                .maxAge((int) COOKIE_LIFE.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure("https".equals(context.getUri().getBaseUri().getScheme()))
                .build());
        return id;
    }

    static String randomId() {
        byte[] bytes = SecretGenerator.getInstance().randomBytes(DEVICE_ID_BYTES);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static HttpHeaders headersOf(KeycloakContext context) {
        try {
            return context.getHttpRequest().getHttpHeaders();
        } catch (RuntimeException outsideAnyRequest) {
            return null;
        }
    }
}
