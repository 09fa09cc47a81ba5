package porchlight.keycloak;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.Optional;
import org.keycloak.authentication.AuthenticationFlowContext;
import org.keycloak.authentication.authenticators.browser.UsernamePasswordForm;
import org.keycloak.events.Details;
import org.keycloak.events.Errors;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.ModelDuplicateException;
import org.keycloak.models.UserModel;
import org.keycloak.models.utils.KeycloakModelUtils;

/** Asks before the password is looked at, so that a guesser learns nothing from a refused attempt. */
final class PasswordForm extends UsernamePasswordForm {
    private static final String SOLUTION_FIELD = "porchlight_solution";

    private final Lookups lookups;

    PasswordForm(KeycloakSession session) {
        super(session);
        lookups = Porchlight.of(session).lookups();
    }

    @Override
    public void authenticate(AuthenticationFlowContext context) {
        new Visitor(context.getSession()).renewDeviceCookie();
        super.authenticate(context);
    }

    @Override
    protected boolean validateForm(AuthenticationFlowContext context, MultivaluedMap<String, String> form) {
        String app = context.getRealm().getName();
        String solution = form.getFirst(SOLUTION_FIELD);
        boolean solved = solution != null && !solution.isEmpty()
                && lookups.accepts(app, solution, context.getConnection().getRemoteAddr());
        String action = lookups.assess(app, attemptOf(context, form.getFirst("username")), !solved)
                .map(Lookups.Verdict::action)
                .orElse("allow");

        // Both pages are forced, because a failure would count towards Keycloak's own lock-out of the owner.
        if ("block".equals(action)) {
            context.getEvent().detail(Details.REASON, "porchlight_block").error(Errors.ACCESS_DENIED);
            context.forceChallenge(challenge(context, "porchlightBlocked"));
            return false;
        }
        boolean mayGoOn = solved || "allow".equals(action);
        Optional<String> markup = mayGoOn ? Optional.empty() : lookups.challenge(app);
        if (markup.isEmpty()) {
            return super.validateForm(context, form);
        }
        context.forceChallenge(context.form()
                .setAttribute("porchlightChallenge", markup.get())
                .setAttribute("porchlightFields", fieldsToRepeat(form))
                .createForm("porchlight-challenge.ftl"));
        return false;
    }

    /** The challenge page posts the same form again, so that nobody has to type their password twice. */
    private static List<List<String>> fieldsToRepeat(MultivaluedMap<String, String> form) {
        return form.entrySet().stream()
                .filter(field -> !SOLUTION_FIELD.equals(field.getKey()))
                .flatMap(field -> field.getValue().stream().map(value -> List.of(field.getKey(), value)))
                .toList();
    }

    private PorchlightEvent attemptOf(AuthenticationFlowContext context, String username) {
        UserModel user = isUserAlreadySetBeforeUsernamePasswordAuth(context)
                ? context.getUser()
                : findUser(context, username);
        return new Visitor(context.getSession()).attempt()
                .with("username", username)
                .with("userId", user == null ? null : user.getId());
    }

    private static UserModel findUser(AuthenticationFlowContext context, String username) {
        if (username == null || username.isBlank()) {
            return null;
        }
        try {
            return KeycloakModelUtils.findUserByNameOrEmail(
                    context.getSession(), context.getRealm(), username.trim());
        } catch (ModelDuplicateException reportedByTheForm) {
            return null;
        }
    }
}
