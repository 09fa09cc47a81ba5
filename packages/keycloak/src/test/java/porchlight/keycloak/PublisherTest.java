package porchlight.keycloak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PublisherTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final int HANG_UP = 0;

    private final List<List<String>> batches = new CopyOnWriteArrayList<>();
    private final List<String> drops = new CopyOnWriteArrayList<>();
    private final Queue<Map.Entry<Integer, String>> answers = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Void> asked = new CompletableFuture<>();
    private final CompletableFuture<Void> mayAnswer = new CompletableFuture<>();
    private HttpServer server;
    private Publisher publisher;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/v1/events", this::answer);
        server.start();
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        var endpoint = new EventsEndpoint(new Connection(url, "key"));
        publisher = new Publisher(endpoint, 200, (cause, count) -> drops.add(count + ": " + cause));
    }

    @AfterEach
    void stop() throws InterruptedException {
        mayAnswer.complete(null);
        publisher.close(Duration.ofMillis(1));
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {HANG_UP, 503, 429, 401, 307, 200})
    void sendsTheSameEventAgain(int status) throws InterruptedException {
        answers.add(Map.entry(status, "<html>"));
        publisher.publish(event("a", "success"));
        drain();
        assertEquals(List.of(List.of("a"), List.of("a")), batches);
        assertEquals(List.of(), drops);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "400 | {\"detail\":\"ip: bad\"} | HTTP 400 ip: bad",
        "202 | {\"rejected\":[{\"error\":\"ip: bad\"}]} | ip: bad"})
    void reportsARefusalAndGoesOn(int status, String body, String cause) throws InterruptedException {
        answers.add(Map.entry(status, body));
        publishAndHold("a");
        publisher.publish(event("b", "success"));
        drain();
        assertEquals(List.of(List.of("a"), List.of("b")), batches);
        assertEquals(List.of("1: Porchlight refused them (" + cause + ")"), drops);
    }

    @Test
    void batchesInOrderAndKeepsRoomForSuccesses() throws InterruptedException {
        publishAndHold("first");
        IntStream.range(0, 1030).forEach(n -> publisher.publish(event(n, n < 1000 ? "failure" : "success")));
        drain();
        assertEquals(List.of(1, 100, 100), batches.stream().map(List::size).toList());
        assertEquals(
                IntStream.concat(IntStream.range(0, 180), IntStream.range(1000, 1020)).boxed().toList(),
                batches.stream().skip(1).flatMap(List::stream).map(Integer::valueOf).toList());
        assertEquals(List.of("830: the buffer was full"), drops);
    }

    @Test
    void reportsWhatIsLeftAtShutdown() throws InterruptedException {
        publishAndHold("a");
        publisher.publish(event("b", "success"));
        publisher.close(Duration.ofMillis(1));
        assertEquals(List.of("2: Porchlight had not taken them when Keycloak stopped"), drops);
    }

    @ParameterizedTest
    @CsvSource({"success, true, 1", "success, false, 0", "failure, true, 1", "failure, false, 1"})
    void aRollbackUndoesOnlyASuccess(String outcome, boolean commit, int sent) throws InterruptedException {
        PendingEvent pending = new PendingEvent(event("a", outcome), publisher::publish);
        pending.begin();
        if (commit) {
            pending.commit();
        } else {
            pending.rollback();
        }
        drain();
        assertEquals(sent, batches.size());
    }

    @ParameterizedTest
    @CsvSource({", key, PORCHLIGHT_URL", "localhost:80, key, PORCHLIGHT_URL", "http://localhost, , API_KEY"})
    void namesAWrongSetting(String url, String key, String named) {
        var error = assertThrows(IllegalArgumentException.class, () -> new Connection(url, key));
        assertTrue(error.getMessage().contains(named));
    }

    private static PorchlightEvent event(Object id, String outcome) {
        return new PorchlightEvent(id.toString(), 1).with("outcome", outcome);
    }

    private void publishAndHold(String id) {
        publisher.publish(event(id, "success"));
        asked.join();
    }

    private void drain() throws InterruptedException {
        mayAnswer.complete(null);
        publisher.close(PATIENCE);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            batches.add(new ObjectMapper().readTree(exchange.getRequestBody()).findValuesAsText("id"));
            asked.complete(null);
            mayAnswer.join();
            var answer = answers.isEmpty() ? Map.entry(202, "{}") : answers.remove();
            if (answer.getKey() != HANG_UP) {
                exchange.sendResponseHeaders(answer.getKey(), 0);
                exchange.getResponseBody().write(answer.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
