package porchlight.keycloak;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.keycloak.events.Event;
import org.keycloak.events.EventType;

class EventKindsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TypeReference<Map<String, String>> DETAILS = new TypeReference<>() { };

    @TestFactory
    Stream<DynamicTest> eventsMeanTheSameAsInTheLogReader() throws IOException {
        JsonNode vectors = JSON.readTree(new File("../../test/vectors/keycloak.json"));
        return StreamSupport.stream(vectors.spliterator(), false)
                .map(vector -> DynamicTest.dynamicTest(vector.toString(), () -> check(vector)));
    }

    private static void check(JsonNode vector) {
        Event event = new Event();
        event.setType(EventType.valueOf(vector.get("type").asText()));
        event.setError(vector.path("error").textValue());
        event.setDetails(JSON.convertValue(vector.get("details"), DETAILS));
        JsonNode expected = vector.get("becomes");
        assertEquals(expected.path("type").textValue(), EventKinds.typeOf(event).orElse(null));
        if (event.getType() == EventType.LOGIN_ERROR) {
            assertEquals(expected.path("reason").textValue(), EventKinds.failureReason(event));
        }
    }
}
