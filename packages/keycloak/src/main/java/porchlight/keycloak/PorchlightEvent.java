package porchlight.keycloak;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;

/** One event in Porchlight's format. */
final class PorchlightEvent {
    private static final List<String> CLIENT_HINTS = List.of(
            "sec-ch-ua", "sec-ch-ua-mobile", "sec-ch-ua-platform", "sec-ch-ua-platform-version",
            "sec-ch-ua-model", "sec-ch-ua-full-version-list");
    private static final List<String> CONTACT_FIELDS = List.of("email", "name", "locale", "timeZone");
    // Keeps whatever a visitor types from pushing an event past the server's size limit.
    private static final int MAX_CODE_POINTS = 512;
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final ObjectNode fields = JsonNodeFactory.instance.objectNode();

    PorchlightEvent(String id, long timeMs) {
        fields.put("id", id).put("time", timeMs);
    }

    /** Sets a field as text, unless the value is null or empty. */
    PorchlightEvent with(String name, Object value) {
        put(fields, name, value);
        return this;
    }

    /** Takes the user agent and client hints, given a look-up of request headers that ignores case. */
    PorchlightEvent withHeaders(UnaryOperator<String> header) {
        ObjectNode hints = fields.objectNode();
        CLIENT_HINTS.forEach(name -> put(hints, name, header.apply(name)));
        if (!hints.isEmpty()) {
            fields.set("clientHints", hints);
        }
        return with("userAgent", header.apply("user-agent"));
    }

    boolean isFailure() {
        return "failure".equals(fields.path("outcome").asText());
    }

    String toJson() {
        return (isFailure() ? fields.deepCopy().remove(CONTACT_FIELDS) : fields).toString();
    }

    private static void put(ObjectNode target, String name, Object value) {
        if (value == null || value.toString().isEmpty()) {
            return;
        }
        int[] codePoints = value.toString().codePoints()
                .limit(MAX_CODE_POINTS)
                .map(point -> Character.getType(point) == Character.SURROGATE ? REPLACEMENT_CHARACTER : point)
                .toArray();
        target.put(name, new String(codePoints, 0, codePoints.length));
    }
}
