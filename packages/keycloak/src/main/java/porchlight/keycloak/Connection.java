package porchlight.keycloak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls Porchlight's API. It follows no redirect, so the key goes nowhere else. */
final class Connection {
    /** The body is a missing node if it is not JSON. */
    record Answer(int status, JsonNode body, HttpHeaders headers) {
        String describe() {
            return ("HTTP " + status + " " + body.path("detail").asText()).strip();
        }
    }

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final String url;
    private final HttpRequest.Builder template;
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    Connection(String url, String apiKey) {
        if (url == null || !url.matches("https?://[^\\s/?#]+[^\\s?#]*")) {
            throw new IllegalArgumentException("Set PORCHLIGHT_URL to Porchlight's http:// or https:// URL.");
        }
        if (apiKey == null || !apiKey.strip().matches("\\p{Print}+")) {
            throw new IllegalArgumentException("Set PORCHLIGHT_API_KEY to Porchlight's API key.");
        }
        this.url = url.replaceAll("/+$", "");
        template = HttpRequest.newBuilder(URI.create(this.url))
                .header("Authorization", "Bearer " + apiKey.strip())
                // Keycloak has no limited sessions, so Porchlight's mails must not promise one.
                .header("Porchlight-Enforces", "sign-out");
    }

    /** A POST, or a GET if {@code json} is null. Throws if there is no answer in time. */
    Answer call(String path, String json, Duration timeout) throws IOException, InterruptedException {
        HttpRequest.Builder request = template.copy().uri(URI.create(url + path));
        if (json != null) {
            request.header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(json));
        }
        CompletableFuture<HttpResponse<String>> pending =
                client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
        try {
            // A request's own time-out ends with the headers; this one covers the body too.
            HttpResponse<String> response = pending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Answer(response.statusCode(), parse(response.body()), response.headers());
        } catch (ExecutionException error) {
            throw new IOException(String.valueOf(error.getCause()), error);
        } catch (TimeoutException error) {
            throw new IOException("no answer within " + timeout.toMillis() + " ms", error);
        } finally {
            pending.cancel(true);
        }
    }

    private static JsonNode parse(String body) {
        try {
            return JSON.readTree(body);
        } catch (IOException error) {
            return MissingNode.getInstance();
        }
    }
}
