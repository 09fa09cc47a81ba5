package porchlight.keycloak;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.events.Details;
import org.keycloak.events.Event;
import org.keycloak.events.EventType;
import org.keycloak.models.AuthenticatedClientSessionModel;
import org.keycloak.models.DefaultActionTokenKey;
import org.keycloak.models.KeycloakContext;
import org.keycloak.models.KeycloakSession;
import org.keycloak.models.RealmModel;
import org.keycloak.models.UserModel;
import org.keycloak.models.UserSessionModel;
import org.keycloak.sessions.AuthenticationSessionModel;

/** Translates what users do, adding what Keycloak's event leaves out: contact, browser and session. */
final class UserEvents {
    // Notes that Keycloak's AuthenticationManager keeps.
    private static final String BY_COOKIE_NOTE = "SSO_AUTH";
    private static final String MAILED_LINK_NOTE = "INVALIDATE_ACTION_TOKEN";
    private static final Set<String> RESET_LINKS = Set.of("reset-credentials", "execute-actions");

    private final KeycloakSession session;
    private final KeycloakContext context;

    UserEvents(KeycloakSession session) {
        this.session = session;
        context = session.getContext();
    }

    Optional<PorchlightEvent> translate(Event event) {
        return EventKinds.typeOf(event)
                .filter(type -> event.getUserId() != null || event.getType() == EventType.LOGIN_ERROR)
                .filter(type -> !isSingleSignOn(event))
                .map(type -> build(type, event));
    }

    private PorchlightEvent build(String type, Event event) {
        RealmModel realm = session.realms().getRealm(event.getRealmId());
        Visitor visitor = new Visitor(context);
        PorchlightEvent built = new PorchlightEvent(event.getId(), event.getTime())
                .with("type", type)
                .with("app", realm.getName())
                .with("ip", event.getIpAddress())
                .with("userId", event.getUserId())
                .with("deviceId", visitor.deviceId())
                .withHeaders(visitor::header);
        if (event.getType() == EventType.LOGIN_ERROR) {
            return built.with("outcome", "failure")
                    .with("reason", EventKinds.failureReason(event))
                    .with("username", EventKinds.detail(event, Details.USERNAME));
        }
        if (event.getType() == EventType.LOGIN) {
            built.with("outcome", "success").with("username", EventKinds.detail(event, Details.USERNAME));
            addContact(built, session.users().getUserById(realm, event.getUserId()));
            // A client that posts the password itself keeps no cookies, and would be a new device each time.
            if (EventKinds.detail(event, Details.GRANT_TYPE) == null) {
                built.with("deviceId", visitor.renewDeviceCookie());
            }
        }
        if (EventKinds.EMAIL_CHANGED.equals(type)) {
            built.with("email", EventKinds.detail(event, Details.UPDATED_EMAIL));
        }
        return built.with("sessionId", sessionId(event));
    }

    private static void addContact(PorchlightEvent built, UserModel user) {
        if (user == null) {
            return;
        }
        String name = Stream.of(user.getFirstName(), user.getLastName())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        built.with("email", user.getEmail())
                .with("name", name)
                .with("locale", user.getFirstAttribute(UserModel.LOCALE));
    }

    /** Keycloak also says LOGIN each time a signed-in browser is passed on to another client. */
    private boolean isSingleSignOn(Event event) {
        if (event.getType() != EventType.LOGIN || event.getSessionId() == null) {
            return false;
        }
        if (authNote(BY_COOKIE_NOTE) != null) {
            return true;
        }
        // Once the redirect is made, the note has moved to the client's session.
        RealmModel realm = context.getRealm();
        UserSessionModel userSession = session.sessions().getUserSession(realm, event.getSessionId());
        AuthenticatedClientSessionModel clientSession = userSession == null || context.getClient() == null
                ? null
                : userSession.getAuthenticatedClientSessionByClient(context.getClient().getId());
        return clientSession != null && clientSession.getNote(BY_COOKIE_NOTE) != null;
    }

    /**
     * Keycloak names no session on most changes, and Porchlight trusts a change without one as a reset. So
     * only a change made by a mailed link goes without; otherwise an intruder could clear himself.
     */
    private String sessionId(Event event) {
        if (event.getSessionId() != null) {
            return event.getSessionId();
        }
        DefaultActionTokenKey link = DefaultActionTokenKey.from(authNote(MAILED_LINK_NOTE));
        if (link != null && RESET_LINKS.contains(link.getActionId())) {
            return null;
        }
        if (context.getUserSession() != null) {
            return context.getUserSession().getId();
        }
        // A user session takes the id of the authentication that starts it.
        AuthenticationSessionModel authentication = context.getAuthenticationSession();
        return authentication == null ? event.getId() : authentication.getParentSession().getId();
    }

    private String authNote(String name) {
        AuthenticationSessionModel authentication = context.getAuthenticationSession();
        return authentication == null ? null : authentication.getAuthNote(name);
    }
}
