package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserSessionModel;
import org.keycloak.models.credential.PasswordCredentialModel;

/** One item of Porchlight's feed of revocations. */
record Revocation(
        String id, String userId, List<String> sessionIds, Instant revokedAt, boolean resetsPassword) {
    static Revocation of(JsonNode item) {
        List<String> sessionIds = new ArrayList<>();
        item.path("sessionIds").forEach(id -> sessionIds.add(id.asText()));
        return new Revocation(
                item.path("id").asText(),
                item.path("userId").asText(),
                sessionIds,
                Instant.parse(item.path("revokedAt").asText()),
                item.path("passwordResetRequired").asBoolean());
    }

    /** Safe to repeat: sessions that are gone are passed over, and so is the owner's new password. */
    void carryOut(KeycloakSession session, RealmModel realm, Lookups lookups) {
        UserModel user = session.users().getUserById(realm, userId);
        if (user == null) {
            return;
        }
        boolean exposed = resetsPassword && isStillExposed(realm, user, lookups);
        if (exposed) {
            ExposedPassword.mark(user);
        }
        // Any session that is left would be offered the page for the new password, so all must end.
        List<UserSessionModel> ending = Stream.concat(
                        session.sessions().getUserSessionsStream(realm, user),
                        session.sessions().getOfflineUserSessionsStream(realm, user))
                .filter(userSession -> exposed || sessionIds.contains(userSession.getId()))
                .toList();
        ending.forEach(userSession -> BackgroundLogout.end(session, realm, userSession));
    }

    /** A newer password may be the intruder's, so Porchlight is asked. */
    private boolean isStillExposed(RealmModel realm, UserModel user, Lookups lookups) {
        if (!sessionIds.isEmpty()) {
            return lookups.session(realm.getName(), sessionIds.get(0))
                    .orElseThrow(() -> new IllegalStateException("no answer about a revoked session"))
                    .path("passwordResetRequired")
                    .asBoolean();
        }
        return user.credentialManager().getStoredCredentialsByTypeStream(PasswordCredentialModel.TYPE)
                .map(password -> Objects.requireNonNullElse(password.getCreatedDate(), 0L))
                .allMatch(createdMs -> createdMs <= revokedAt.toEpochMilli());
    }
}
