package porchlight.keycloak;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VectorsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final TypeReference<Map<String, Object>> FIELDS = new TypeReference<>() { };

    @TestFactory
    Stream<DynamicTest> sharedVectors() throws IOException {
        var vectors = JSON.readTree(new File("../../test/vectors/events.json")).get("vectors");
        return StreamSupport.stream(vectors.spliterator(), false).map(vector -> DynamicTest.dynamicTest(
                vector.get("name").asText(),
                () -> assertEquals(
                        expand(JSON.convertValue(vector.get("event"), FIELDS)),
                        asSent(JSON.convertValue(vector.get("facts"), FIELDS)))));
    }

    private static Map<String, Object> asSent(Map<String, Object> facts) throws IOException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (facts.remove("headers") instanceof Map<?, ?> given) {
            given.forEach((name, value) -> headers.put((String) name, (String) expand(value)));
        }
        PorchlightEvent event = new PorchlightEvent("id", 1).withHeaders(headers::get);
        facts.forEach((name, value) -> event.with(name, expand(value)));
        Map<String, Object> sent = JSON.readValue(event.toJson().getBytes(StandardCharsets.UTF_8), FIELDS);
        assertEquals("id", sent.remove("id"));
        assertEquals(1, sent.remove("time"));
        return sent;
    }

    private static Object expand(Object value) {
        if (!(value instanceof Map<?, ?> fields)) {
            return value;
        }
        if (fields.get("integer") instanceof String digits) {
            return Long.valueOf(digits);
        }
        if (fields.get("repeat") instanceof String text) {
            return text.repeat((Integer) fields.get("times"));
        }
        Map<Object, Object> expanded = new HashMap<>();
        fields.forEach((name, inner) -> expanded.put(name, expand(inner)));
        return expanded;
    }
}
