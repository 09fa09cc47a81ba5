package porchlight.keycloak;

import java.util.Map;
import java.util.Optional;
import org.keycloak.events.Details;
import org.keycloak.events.Errors;
import org.keycloak.events.Event;

/** Keycloak's names for what happened, in Porchlight's words. See test/vectors/keycloak.json. */
final class EventKinds {
    static final String LOGIN = "login";
    static final String SIGNUP = "signup";
    static final String RESET_REQUESTED = "password_reset_requested";
    static final String PASSWORD_CHANGED = "password_changed";
    static final String EMAIL_CHANGED = "email_changed";
    static final String MFA_CHANGED = "mfa_changed";

    private static final String PASSKEY = "webauthn-passwordless";

    private EventKinds() {
    }

    /** UPDATE_PASSWORD, UPDATE_TOTP and REMOVE_TOTP are left out: each repeats a credential event. */
    static Optional<String> typeOf(Event event) {
        String credential = detail(event, Details.CREDENTIAL_TYPE);
        return Optional.ofNullable(switch (event.getType()) {
            case LOGIN, IMPERSONATE -> LOGIN;
            case LOGIN_ERROR -> failureReason(event) == null ? null : LOGIN;
            case LOGOUT -> "logout";
            case REGISTER -> SIGNUP;
            case SEND_RESET_PASSWORD -> RESET_REQUESTED;
            case RESET_PASSWORD_ERROR ->
                Errors.USER_NOT_FOUND.equals(event.getError()) ? RESET_REQUESTED : null;
            case UPDATE_CREDENTIAL -> updateOf(credential);
            case REMOVE_CREDENTIAL -> MFA_CHANGED;
            case FEDERATED_IDENTITY_LINK -> "credential_added";
            case UPDATE_EMAIL, UPDATE_PROFILE -> changesEmail(event) ? EMAIL_CHANGED : null;
            default -> null;
        });
    }

    /** Null for errors that are no attempt at a password, such as an expired page or a wrong redirect. */
    static String failureReason(Event event) {
        return switch (String.valueOf(event.getError())) {
            case Errors.INVALID_USER_CREDENTIALS -> wrongCredentialOf(event);
            case Errors.USER_NOT_FOUND -> "unknown_user";
            case Errors.USER_DISABLED, Errors.USER_TEMPORARILY_DISABLED -> "locked";
            default -> null;
        };
    }

    static String detail(Event event, String name) {
        Map<String, String> details = event.getDetails();
        return details == null ? null : details.get(name);
    }

    private static String wrongCredentialOf(Event event) {
        String credential = detail(event, Details.CREDENTIAL_TYPE);
        // A passkey stands in for the password, so its failure does not show that the password is known.
        if (PASSKEY.equals(credential)) {
            return "other";
        }
        boolean secondFactor = credential == null
                ? detail(event, Details.SELECTED_CREDENTIAL_ID) != null
                : !"password".equals(credential);
        return secondFactor ? "mfa_failed" : "bad_password";
    }

    private static String updateOf(String credential) {
        return switch (String.valueOf(credential)) {
            case "password" -> PASSWORD_CHANGED;
            case PASSKEY -> "credential_added";
            default -> MFA_CHANGED;
        };
    }

    private static boolean changesEmail(Event event) {
        String updated = detail(event, Details.UPDATED_EMAIL);
        return updated != null && !updated.equalsIgnoreCase(detail(event, Details.PREVIOUS_EMAIL));
    }
}
