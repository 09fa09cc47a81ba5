import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Sends the lines of a file once in each codec. Arguments: brokers, topic, file, codecs. */
public class JavaProducer {
  public static void main(String[] args) throws Exception {
    List<String> lines = Files.readAllLines(Path.of(args[2]));
    for (String codec : args[3].split(",")) {
      Map<String, Object> config =
          Map.of("bootstrap.servers", args[0], "compression.type", codec, "batch.size", 900_000, "linger.ms", 60_000);
      try (var producer = new KafkaProducer<>(config, new StringSerializer(), new StringSerializer())) {
        for (String line : lines) {
          var record = new ProducerRecord<String, String>(args[1], codec, line);
          record.headers().add("trace", null);
          producer.send(record);
        }
      }
    }
  }
}
