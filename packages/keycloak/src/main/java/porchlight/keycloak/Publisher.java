package porchlight.keycloak;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.jboss.logging.Logger;

/** Sends events from a background thread, in order, until Porchlight has them. */
final class Publisher {
    private static final Logger LOG = Logger.getLogger(Publisher.class);
    private static final int BATCH_SIZE = 100;
    private static final long FIRST_PAUSE_MS = 250;
    private static final long LONGEST_PAUSE_MS = 30_000;

    private final EventsEndpoint endpoint;
    private final ObjIntConsumer<String> onDrop;
    private final BlockingQueue<PorchlightEvent> waiting;
    private final int roomKeptFromFailures;
    private final AtomicInteger overflowed = new AtomicInteger();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread sender = new Thread(this::run, "porchlight-publisher");

    /** {@code onDrop} is told why events were lost, and how many. */
    Publisher(EventsEndpoint endpoint, int capacity, ObjIntConsumer<String> onDrop) {
        this.endpoint = endpoint;
        this.onDrop = onDrop;
        waiting = new LinkedBlockingQueue<>(capacity);
        // A flood of failures must not crowd out a login that got in.
        roomKeptFromFailures = capacity / 10;
        sender.setDaemon(true);
        sender.start();
    }

    /** Never blocks. */
    void publish(PorchlightEvent event) {
        boolean crowded = event.isFailure() && waiting.remainingCapacity() <= roomKeptFromFailures;
        if (crowded || !waiting.offer(event)) {
            overflowed.incrementAndGet();
        }
    }

    /** Sends what is left, for at most {@code patience}. */
    void close(Duration patience) throws InterruptedException {
        closing.countDown();
        sender.join(patience.toMillis());
        sender.interrupt();
        sender.join(FIRST_PAUSE_MS * 4);
    }

    private void run() {
        List<PorchlightEvent> batch = new ArrayList<>();
        try {
            while (closing.getCount() > 0 || !waiting.isEmpty()) {
                PorchlightEvent first = waiting.poll(FIRST_PAUSE_MS, TimeUnit.MILLISECONDS);
                if (first != null) {
                    batch.add(first);
                    waiting.drainTo(batch, BATCH_SIZE - 1);
                    deliver(batch);
                    batch.clear();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        reportOverflow();
        report(batch.size() + waiting.size(), "Porchlight had not taken them when Keycloak stopped");
    }

    private void deliver(List<PorchlightEvent> batch) throws InterruptedException {
        long backoffMs = FIRST_PAUSE_MS;
        while (true) {
            EventsEndpoint.Result result = endpoint.send(batch);
            reportOverflow();
            if (result instanceof EventsEndpoint.Settled settled) {
                report(settled.refused(), "Porchlight refused them (" + settled.cause() + ")");
                return;
            }
            EventsEndpoint.Retry retry = (EventsEndpoint.Retry) result;
            LOG.warnf("Porchlight is not taking events (%s). They will be sent again.", retry.cause());
            pause(Math.max(retry.afterMs(), ThreadLocalRandom.current().nextLong(backoffMs / 2, backoffMs)));
            backoffMs = Math.min(backoffMs * 2, LONGEST_PAUSE_MS);
        }
    }

    private void pause(long pauseMs) throws InterruptedException {
        // A shutdown cannot sit out a long pause.
        if (closing.await(Math.min(pauseMs, LONGEST_PAUSE_MS), TimeUnit.MILLISECONDS)) {
            Thread.sleep(FIRST_PAUSE_MS);
        }
    }

    private void reportOverflow() {
        report(overflowed.getAndSet(0), "the buffer was full");
    }

    private void report(int count, String cause) {
        if (count > 0) {
            onDrop.accept(cause, count);
        }
    }
}
