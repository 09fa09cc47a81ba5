package porchlight.keycloak;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keycloak.events.Details;
import org.keycloak.events.admin.AdminEvent;

/** Translates what administrators do to a user's credentials. Their address is not the user's. */
final class AdminEvents {
    private static final Pattern CREDENTIAL_PATH =
            Pattern.compile("users/(?<user>[^/]+)/(?:(?<reset>reset-password)|credentials/[^/]+)");

    private AdminEvents() {
    }

    static Optional<PorchlightEvent> translate(AdminEvent event) {
        Matcher path = CREDENTIAL_PATH.matcher(String.valueOf(event.getResourcePath()));
        Map<String, String> details = Objects.requireNonNullElse(event.getDetails(), Map.of());
        if (event.getError() != null || !path.matches()) {
            return Optional.empty();
        }
        boolean reset = path.group("reset") != null;
        // Removing a password is the first half of a reset. The new one is what counts.
        if (!reset && "password".equals(details.get(Details.CREDENTIAL_TYPE))) {
            return Optional.empty();
        }
        return Optional.of(new PorchlightEvent(event.getId(), event.getTime())
                .with("type", reset ? EventKinds.PASSWORD_CHANGED : EventKinds.MFA_CHANGED)
                .with("app", event.getRealmName())
                .with("userId", path.group("user")));
    }
}
