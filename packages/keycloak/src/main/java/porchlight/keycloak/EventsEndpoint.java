package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** Posts one batch to Porchlight. It follows no redirect, so the key goes nowhere else. */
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

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final int ACCEPTED = 202;
    // Sending these again would not help. A wrong key or URL can be mended, so those events are kept.
    private static final Set<Integer> REFUSED_FOR_GOOD = Set.of(400, 413, 422);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpRequest.Builder template;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(TIMEOUT)
            .build();

    EventsEndpoint(String url, String apiKey) {
        if (url == null || !url.matches("https?://[^\\s/?#]+[^\\s?#]*")) {
            throw new IllegalArgumentException("Set PORCHLIGHT_URL to Porchlight's http:// or https:// URL.");
        }
        if (apiKey == null || !apiKey.strip().matches("\\p{Print}+")) {
            throw new IllegalArgumentException("Set PORCHLIGHT_API_KEY to Porchlight's API key.");
        }
        template = HttpRequest.newBuilder(URI.create(url.replaceAll("/+$", "") + "/v1/events"))
                .header("Authorization", "Bearer " + apiKey.strip())
                .header("Content-Type", "application/json");
    }

    Result send(List<PorchlightEvent> batch) throws InterruptedException {
        String body = batch.stream().map(PorchlightEvent::toJson).collect(Collectors.joining(",", "[", "]"));
        CompletableFuture<HttpResponse<String>> pending = client.sendAsync(
                template.copy().POST(HttpRequest.BodyPublishers.ofString(body)).build(),
                HttpResponse.BodyHandlers.ofString());
        try {
            // A request's own time-out ends with the headers; this one covers the body too.
            return resultOf(pending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS), batch.size());
        } catch (ExecutionException error) {
            return new Retry(0, String.valueOf(error.getCause()));
        } catch (TimeoutException error) {
            return new Retry(0, "no answer within " + TIMEOUT.toSeconds() + " s");
        } finally {
            pending.cancel(true);
        }
    }

    private static Result resultOf(HttpResponse<String> response, int batchSize) {
        JsonNode answer = parse(response.body());
        if (response.statusCode() == ACCEPTED) {
            JsonNode rejected = answer.path("rejected");
            return new Settled(rejected.size(), rejected.path(0).path("error").asText());
        }
        String cause = ("HTTP " + response.statusCode() + " " + answer.path("detail").asText()).strip();
        if (REFUSED_FOR_GOOD.contains(response.statusCode())) {
            return new Settled(batchSize, cause);
        }
        long afterSeconds = response.headers().firstValue("Retry-After")
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::parseLong)
                .orElse(0L);
        return new Retry(TimeUnit.SECONDS.toMillis(afterSeconds), cause);
    }

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (IOException error) {
            return MissingNode.getInstance();
        }
    }
}
