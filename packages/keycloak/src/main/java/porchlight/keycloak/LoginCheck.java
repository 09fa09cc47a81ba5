package porchlight.keycloak;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keycloak.authentication.AuthenticationFlowContext;
import org.keycloak.authentication.AuthenticationFlowError;
import org.keycloak.authentication.Authenticator;
import org.keycloak.authentication.AuthenticatorUtil;
import org.keycloak.common.util.Time;
import org.keycloak.events.Details;
import org.keycloak.events.Errors;
import org.keycloak.forms.login.LoginFormsProvider;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.sessions.AuthenticationSessionModel;

/** Runs once the credentials have proved right: lets the login in, holds it for its owner, or refuses it. */
final class LoginCheck implements Authenticator {
    /** On the user session: Porchlight asked for a second check, and the user had passed one. */
    static final String VERIFIED_NOTE = "porchlight.verified";
    /** On the authentication session: the owner was told to replace a password that someone else knows. */
    static final String RESET_NOTE = "porchlight.reset";

    private static final String HANDLE_NOTE = "porchlight.handle";
    private static final String HELD_AT_NOTE = "porchlight.heldAt";
    /** A login that is still not judged after this long means that Porchlight's pipeline is down. */
    private static final long MAX_JUDGEMENT_MS = 60_000;
    private static final Set<String> SECOND_FACTORS =
            Set.of("otp", "webauthn", "webauthn-passwordless", "recovery-authn-codes");

    private final Porchlight porchlight;

    LoginCheck(Porchlight porchlight) {
        this.porchlight = porchlight;
    }

    @Override
    public void authenticate(AuthenticationFlowContext context) {
        AuthenticationSessionModel authentication = context.getAuthenticationSession();
        // The page was reloaded.
        if (authentication.getAuthNote(HANDLE_NOTE) != null) {
            resume(context, false);
            return;
        }
        Optional<Lookups.Verdict> verdict =
                porchlight.lookups().assess(context.getRealm().getName(), loginOf(context), false);
        if (verdict.isEmpty()) {
            goOnUnchecked(context);
            return;
        }
        boolean exposed = verdict.get().passwordResetRequired();
        if (exposed) {
            ExposedPassword.mark(context.getUser());
        }
        switch (verdict.get().action()) {
            case "block" -> {
                report(context);
                refuse(context, "porchlightBlocked", "Signing in is not possible from here right now.");
            }
            case "verify" -> stepUp(context, exposed);
            default -> admit(context);
        }
    }

    @Override
    public void action(AuthenticationFlowContext context) {
        resume(context, true);
    }

    private void stepUp(AuthenticationFlowContext context, boolean exposed) {
        AuthenticationSessionModel authentication = context.getAuthenticationSession();
        // An intruder who has been inside may have set up the second factor himself.
        if (!exposed && AuthenticatorUtil.getAuthnCredentials(authentication).stream()
                .anyMatch(SECOND_FACTORS::contains)) {
            authentication.setUserSessionNote(VERIFIED_NOTE, "true");
            admit(context);
        } else if (!exposed && context.getUser().getEmail() == null) {
            // Nobody can be asked, and holding the login would lock the owner out.
            admit(context);
        } else if (isDirectGrant(context)) {
            report(context);
            refuse(context, null, "Confirm this sign-in with the link in the email, then try again.");
        } else {
            authentication.setAuthNote(HANDLE_NOTE, report(context));
            authentication.setAuthNote(HELD_AT_NOTE, Long.toString(Time.currentTimeMillis()));
            hold(context, false);
        }
    }

    private void resume(AuthenticationFlowContext context, boolean asked) {
        AuthenticationSessionModel authentication = context.getAuthenticationSession();
        String status = porchlight.lookups()
                .session(context.getRealm().getName(), authentication.getAuthNote(HANDLE_NOTE))
                .map(session -> session.path("status").asText())
                .orElse(null);
        long heldMs = Time.currentTimeMillis() - Long.parseLong(authentication.getAuthNote(HELD_AT_NOTE));
        if (status == null || "unknown".equals(status) && heldMs > MAX_JUDGEMENT_MS) {
            goOnUnchecked(context);
        } else if ("active".equals(status)) {
            admit(context);
        } else if ("revoked".equals(status)) {
            refuse(context, "porchlightBlocked", null);
        } else {
            hold(context, asked);
        }
    }

    /**
     * Publishes a login that Keycloak has not let in, so that its owner is asked. It gets its own handle:
     * a browser's tabs share Keycloak's id, and in one of them an intruder could confirm his own account.
     */
    private String report(AuthenticationFlowContext context) {
        String handle = Visitor.randomId();
        porchlight.publisher().publish(loginOf(context).with("sessionId", handle));
        return handle;
    }

    private static PorchlightEvent loginOf(AuthenticationFlowContext context) {
        Visitor visitor = new Visitor(context.getSession());
        if (!isDirectGrant(context)) {
            visitor.renewDeviceCookie();
        }
        UserModel user = context.getUser();
        return UserEvents.withContact(visitor.attempt(), user)
                .with("outcome", "success")
                .with("userId", user.getId())
                .with("username", user.getUsername());
    }

    private static void admit(AuthenticationFlowContext context) {
        if (ExposedPassword.isMarked(context.getUser())) {
            context.getAuthenticationSession().setAuthNote(RESET_NOTE, "true");
        }
        context.success();
    }

    /** The next page would let whoever knows an exposed password choose the new one. */
    private static void goOnUnchecked(AuthenticationFlowContext context) {
        if (ExposedPassword.isMarked(context.getUser())) {
            refuse(context, "porchlightUnavailable", "This sign-in cannot be checked right now.");
        } else {
            context.success();
        }
    }

    private static void hold(AuthenticationFlowContext context, boolean asked) {
        LoginFormsProvider form = context.form();
        if (asked) {
            form.setError("porchlightConfirmPending");
        }
        context.challenge(form.createForm("porchlight-confirm.ftl"));
    }

    /** A browser gets the message with that key, and a client that posts the password the description. */
    private static void refuse(AuthenticationFlowContext context, String messageKey, String description) {
        context.getEvent().user(context.getUser()).detail(Details.REASON, "porchlight")
                .error(Errors.ACCESS_DENIED);
        if (isDirectGrant(context)) {
            Response response = Response.status(Response.Status.BAD_REQUEST)
                    .entity(Map.of("error", "invalid_grant", "error_description", description))
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .build();
            context.failure(AuthenticationFlowError.ACCESS_DENIED, response);
        } else {
            // Forced, because a failure would count towards Keycloak's own lock-out of the owner.
            context.forceChallenge(
                    context.form().setError(messageKey).createErrorPage(Response.Status.FORBIDDEN));
        }
    }

    private static boolean isDirectGrant(AuthenticationFlowContext context) {
        return EventKinds.detail(context.getEvent().getEvent(), Details.GRANT_TYPE) != null;
    }

    @Override
    public boolean requiresUser() {
        return true;
    }

    @Override
    public boolean configuredFor(KeycloakSession session, RealmModel realm, UserModel user) {
        return true;
    }

    @Override
    public void setRequiredActions(KeycloakSession session, RealmModel realm, UserModel user) {
    }

    @Override
    public void close() {
    }
}
