package porchlight.keycloak;

import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Pattern;
import org.keycloak.common.util.SecretGenerator;
import org.keycloak.models.KeycloakContext;

/** The browser behind the current request, if there is one. */
final class Visitor {
    private static final String DEVICE_COOKIE = "porchlight_device";
    private static final Pattern DEVICE_ID = Pattern.compile("[\\w-]{16,64}");
    private static final int DEVICE_ID_BYTES = 16;
    // The longest that browsers allow.
    private static final Duration COOKIE_LIFE = Duration.ofDays(400);

    private final KeycloakContext context;
    private final HttpHeaders headers;

    Visitor(KeycloakContext context) {
        this.context = context;
        headers = headersOf(context);
    }

    String header(String name) {
        return headers == null ? null : headers.getHeaderString(name);
    }

    /** The id that the browser presented, or null. */
    String deviceId() {
        Cookie cookie = headers == null ? null : headers.getCookies().get(DEVICE_COOKIE);
        return cookie != null && DEVICE_ID.matcher(cookie.getValue()).matches() ? cookie.getValue() : null;
    }

    /** Sets the cookie for another 400 days, and returns its id. */
    String renewDeviceCookie() {
        if (headers == null) {
            return null;
        }
        String id = Objects.requireNonNullElseGet(deviceId(), Visitor::randomId);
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

    private static String randomId() {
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
