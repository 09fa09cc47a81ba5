package porchlight.keycloak;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keycloak.events.Details;
import org.keycloak.events.Event;
import org.keycloak.events.EventType;
import org.keycloak.models.AuthenticatedClientSessionModel;
import org.keycloak.models.DefaultActionTokenKey;
import org.keycloak.models.ImpersonationSessionNote;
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
    private static final String LAST_CLIENT_NOTE = "porchlight.lastClient";
    private static final Set<String> RESET_LINKS = Set.of("reset-credentials", "execute-actions");

    private final KeycloakSession session;
    private final KeycloakContext context;
    private final Visitor visitor;

    UserEvents(KeycloakSession session) {
        this.session = session;
        context = session.getContext();
        visitor = new Visitor(session);
    }

    List<PorchlightEvent> translate(Event event) {
        String type = EventKinds.typeOf(event).orElse(null);
        boolean mayLackUser = event.getError() != null;
        if (type == null || event.getUserId() == null && !mayLackUser) {
            return List.of();
        }
        RealmModel realm = session.realms().getRealm(event.getRealmId());
        PorchlightEvent built = new PorchlightEvent(event.getId(), event.getTime())
                .with("type", type)
                .with("app", realm.getName())
                .with("ip", event.getIpAddress())
                .with("userId", event.getUserId())
                .with("deviceId", visitor.deviceId())
                .withHeaders(visitor::header);
        String username = EventKinds.detail(event, Details.USERNAME);
        if (event.getType() == EventType.LOGIN_ERROR) {
            return List.of(built.with("outcome", "failure")
                    .with("reason", EventKinds.failureReason(event))
                    .with("username", username));
        }
        if (EventKinds.RESET_REQUESTED.equals(type)) {
            return List.of(built.with("username", username));
        }
        UserModel user = session.users().getUserById(realm, event.getUserId());
        if (EventKinds.SIGNUP.equals(type)) {
            return List.of(arrival(built, event, user));
        }
        String sessionId = sessionId(event);
        UserSessionModel userSession =
                sessionId == null ? null : session.sessions().getUserSession(realm, sessionId);
        built.with("sessionId", sessionId).with("actor", impersonatorOf(userSession));
        if (EventKinds.LOGIN.equals(type)) {
            return login(built, event, user, userSession);
        }
        if (EventKinds.PASSWORD_CHANGED.equals(type)) {
            ExposedPassword.clear(user);
        }
        if (EventKinds.EMAIL_CHANGED.equals(type)) {
            built.with("email", EventKinds.detail(event, Details.UPDATED_EMAIL));
        }
        return List.of(built);
    }

    static PorchlightEvent withContact(PorchlightEvent built, UserModel user) {
        if (user == null) {
            return built;
        }
        String name = Stream.of(user.getFirstName(), user.getLastName())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return built.with("email", user.getEmail())
                .with("name", name)
                .with("locale", user.getFirstAttribute(UserModel.LOCALE));
    }

    private List<PorchlightEvent> login(
            PorchlightEvent built, Event event, UserModel user, UserSessionModel userSession) {
        boolean moved = noteClient(event, userSession);
        if (isSingleSignOn(event, userSession)) {
            return moved ? List.of(built.with("type", "activity")) : List.of();
        }
        arrival(built, event, user).with("outcome", "success");
        if (userSession == null || userSession.getNote(LoginCheck.VERIFIED_NOTE) == null) {
            return List.of(built);
        }
        userSession.removeNote(LoginCheck.VERIFIED_NOTE);
        return List.of(built, new PorchlightEvent(event.getId() + ".verified", event.getTime())
                .with("type", "verified")
                .with("app", userSession.getRealm().getName())
                .with("userId", event.getUserId())
                .with("sessionId", userSession.getId()));
    }

    private PorchlightEvent arrival(PorchlightEvent built, Event event, UserModel user) {
        // A client that posts the password itself keeps no cookies, and would be a new device each time.
        if (EventKinds.detail(event, Details.GRANT_TYPE) == null) {
            built.with("deviceId", visitor.renewDeviceCookie());
        }
        return withContact(built, user).with("username", EventKinds.detail(event, Details.USERNAME));
    }

    /** Remembers the session's address and browser, and tells whether they have changed. */
    private boolean noteClient(Event event, UserSessionModel userSession) {
        String client = event.getIpAddress() + " " + Objects.hashCode(visitor.header("user-agent"));
        if (userSession == null || client.equals(userSession.getNote(LAST_CLIENT_NOTE))) {
            return false;
        }
        userSession.setNote(LAST_CLIENT_NOTE, client);
        return true;
    }

    private static String impersonatorOf(UserSessionModel userSession) {
        return userSession == null
                ? null
                : userSession.getNote(ImpersonationSessionNote.IMPERSONATOR_USERNAME.toString());
    }

    /** Keycloak also says LOGIN each time a signed-in browser is passed on to another client. */
    private boolean isSingleSignOn(Event event, UserSessionModel userSession) {
        if (event.getType() != EventType.LOGIN || event.getSessionId() == null) {
            return false;
        }
        if (authNote(BY_COOKIE_NOTE) != null) {
            return true;
        }
        // Once the redirect is made, the note has moved to the client's session.
        AuthenticatedClientSessionModel clientSession = userSession == null || context.getClient() == null
                ? null
                : userSession.getAuthenticatedClientSessionByClient(context.getClient().getId());
        return clientSession != null && clientSession.getNote(BY_COOKIE_NOTE) != null;
    }

    /**
     * Keycloak names no session on most changes, and Porchlight trusts a change without one as a reset. So
     * only a change made by a mailed link, or forced on a login that passed the check, goes without.
     * Otherwise an intruder could clear himself.
     */
    private String sessionId(Event event) {
        if (event.getSessionId() != null) {
            return event.getSessionId();
        }
        DefaultActionTokenKey link = DefaultActionTokenKey.from(authNote(MAILED_LINK_NOTE));
        if (link != null && RESET_LINKS.contains(link.getActionId())) {
            return null;
        }
        if (authNote(LoginCheck.RESET_NOTE) != null
                && "password".equals(EventKinds.detail(event, Details.CREDENTIAL_TYPE))) {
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
