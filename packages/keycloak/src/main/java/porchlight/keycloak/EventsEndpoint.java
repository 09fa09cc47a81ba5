package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Posts one batch to Porchlight. */
final class EventsEndpoint {
    /** What became of a batch. */
    sealed interface Result {
    }

    /** Porchlight has dealt with the batch, and will never take {@code refused} of its events. */
    record Settled(int refused, String cause) implements Result {
    }

    /** The batch must be sent again. */
    record Retry(long afterMs, String cause) implements Result {
    }

    // Sending these again would not help. A wrong key or URL can be mended, so those events are kept.
    static final Set<Integer> REFUSED_FOR_GOOD = Set.of(400, 413, 422);

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int ACCEPTED = 202;

    private final Connection connection;

    EventsEndpoint(Connection connection) {
        this.connection = connection;
    }

    Result send(List<PorchlightEvent> batch) throws InterruptedException {
        String body = batch.stream().map(PorchlightEvent::toJson).collect(Collectors.joining(",", "[", "]"));
        try {
            return resultOf(connection.call("/v1/events", body, TIMEOUT), batch.size());
        } catch (IOException error) {
            return new Retry(0, error.getMessage());
        }
    }

    private static Result resultOf(Connection.Answer answer, int batchSize) {
        if (answer.status() == ACCEPTED) {
            JsonNode rejected = answer.body().path("rejected");
            return new Settled(rejected.size(), rejected.path(0).path("error").asText());
        }
        if (REFUSED_FOR_GOOD.contains(answer.status())) {
            return new Settled(batchSize, answer.describe());
        }
        long afterSeconds = answer.headers().firstValue("Retry-After")
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::parseLong)
                .orElse(0L);
        return new Retry(TimeUnit.SECONDS.toMillis(afterSeconds), answer.describe());
    }
}
