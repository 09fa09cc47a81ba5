package porchlight.keycloak;

import org.keycloak.authentication.Authenticator;
import org.keycloak.authentication.authenticators.browser.UsernamePasswordFormFactory;
import org.keycloak.models.KeycloakSession;

/** The authenticator "porchlight-form". */
public final class PasswordFormFactory extends UsernamePasswordFormFactory {
    /** Keycloak finds this class as a service. */
    public PasswordFormFactory() {
    }

    @Override
    public String getId() {
        return "porchlight-form";
    }

    @Override
    public String getDisplayType() {
        return "Porchlight Username Password Form";
    }

    @Override
    public String getHelpText() {
        return "Keycloak's form, which asks Porchlight before it looks at the password.";
    }

    @Override
    public Authenticator create(KeycloakSession session) {
        return new PasswordForm(session);
    }
}
