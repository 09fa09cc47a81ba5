package porchlight.keycloak;

import org.jboss.logging.Logger;
import org.keycloak.models.UserModel;
import org.keycloak.storage.ReadOnlyException;

/** Remembers in Keycloak that an intruder knows a user's password, so that this holds in an outage too. */
final class ExposedPassword {
    private static final Logger LOG = Logger.getLogger(ExposedPassword.class);
    private static final String ATTRIBUTE = "porchlight.passwordExposed";

    private ExposedPassword() {
    }

    static void mark(UserModel user) {
        try {
            if (!isMarked(user)) {
                user.addRequiredAction(UserModel.RequiredAction.UPDATE_PASSWORD);
                user.setSingleAttribute(ATTRIBUTE, "true");
            }
        } catch (ReadOnlyException error) {
            LOG.errorf("User %s needs a new password, but is in a read-only directory.", user.getId());
        }
    }

    /** An administrator lifts the mark by removing the required action. */
    static boolean isMarked(UserModel user) {
        return user.getFirstAttribute(ATTRIBUTE) != null && user.getRequiredActionsStream()
                .anyMatch(UserModel.RequiredAction.UPDATE_PASSWORD.name()::equals);
    }

    static void clear(UserModel user) {
        if (user != null && user.getFirstAttribute(ATTRIBUTE) != null) {
            user.removeAttribute(ATTRIBUTE);
        }
    }
}
