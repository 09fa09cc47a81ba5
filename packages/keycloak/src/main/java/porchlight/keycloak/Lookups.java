package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Questions that a login waits for. Each has a deadline, and is empty if Porchlight gives no answer. */
final class Lookups {
    /** What Porchlight says of an attempt. */
    record Verdict(String action, boolean passwordResetRequired) {
    }

    private static final Logger LOG = Logger.getLogger(Lookups.class);
    private static final Duration REST = Duration.ofSeconds(2);
    /** Porchlight may have to ask a CAPTCHA's provider. */
    private static final Duration CAPTCHA_PATIENCE = Duration.ofSeconds(3);
    private static final int OK = 200;

    private final Connection connection;
    private final Duration timeout;
    private volatile long restingUntilNanos = System.nanoTime();

    Lookups(Connection connection, Duration timeout) {
        this.connection = connection;
        this.timeout = timeout;
    }

    static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** With {@code record}, an answer other than "allow" shows in Porchlight's search. */
    Optional<Verdict> assess(String app, PorchlightEvent attempt, boolean record) {
        return ask("/v1/assess?record=" + record + "&app=" + encode(app), attempt.toJson())
                .filter(body -> body.has("action"))
                .map(body -> new Verdict(
                        body.path("action").asText(), body.path("passwordResetRequired").asBoolean()));
    }

    /** Has {@code status} and {@code passwordResetRequired}. */
    Optional<JsonNode> session(String app, String id) {
        return ask("/v1/sessions/" + encode(id) + "?app=" + encode(app), null)
                .filter(body -> body.has("status"));
    }

    /** Markup that solves a challenge and submits the form around it. */
    Optional<String> challenge(String app) {
        return ask("/v1/challenges?app=" + encode(app), "{}").map(body -> body.path("html").textValue());
    }

    /** True also without an answer, but not if Porchlight refuses the question: the visitor wrote it. */
    boolean accepts(String app, String solution, String ip) {
        String json = JsonNodeFactory.instance.objectNode()
                .put("solution", solution)
                .put("ip", ip)
                .toString();
        return call("/v1/challenges/verify?app=" + encode(app), json, timeout.plus(CAPTCHA_PATIENCE))
                .map(answer -> answer.body().path("solved").asBoolean())
                .orElse(true);
    }

    private Optional<JsonNode> ask(String path, String json) {
        return call(path, json, timeout).filter(answer -> answer.status() == OK).map(Connection.Answer::body);
    }

    /** After a failure, logins stop asking for a moment, so an outage slows few of them. */
    private Optional<Connection.Answer> call(String path, String json, Duration patience) {
        if (System.nanoTime() - restingUntilNanos < 0) {
            return Optional.empty();
        }
        String cause;
        try {
            Connection.Answer answer = connection.call(path, json, patience);
            if (answer.status() == OK) {
                return Optional.of(answer);
            }
            // One visitor's bad input must not switch off everyone's checks.
            if (EventsEndpoint.REFUSED_FOR_GOOD.contains(answer.status())) {
                LOG.warnf("Porchlight refused a question (%s).", answer.describe());
                return Optional.of(answer);
            }
            cause = answer.describe();
        } catch (IOException error) {
            cause = error.getMessage();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
        restingUntilNanos = System.nanoTime() + REST.toNanos();
        LOG.warnf("Porchlight gave no answer (%s). Logins go on unchecked.", cause);
        return Optional.empty();
    }
}
