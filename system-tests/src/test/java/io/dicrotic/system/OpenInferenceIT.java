package io.dicrotic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields and routes are those of the protocol's specification, inference_rest.md. */
@ExtendWith(SharedPlatform.class)
class OpenInferenceIT {
    private static final Cli CLI = SharedPlatform.CLI;
    private static final Http HTTP = CLI.http();
    private static final Map<String, Object> RATE = tensor("rate_hz", List.of(1), List.of(125));

    private final float[] ppg = SharedPlatform.PEOPLE.get(0).ppg(125, 10);

    private static Map<String, Object> tensor(String name, List<Integer> shape, Object data) {
        return Map.of("name", name, "shape", shape, "datatype", "FP32", "data", data);
    }

    private static JsonNode post(String route, Object body) {
        HttpResponse<String> answer = HTTP.send("POST", route, body);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Http.parse(answer.body());
    }

    @Test
    void theServerAndItsModelsDescribeThemselves() {
        assertThat(HTTP.get("/v2").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("name", "version", "extensions");
        assertThat(List.of(
                        HTTP.get("/v2/health/live").path("live"),
                        HTTP.get("/v2/health/ready").path("live"),
                        HTTP.get("/v2/models/ppg/ready").path("ready")))
                .allMatch(JsonNode::asBoolean);
        assertThat(HTTP.get("/v2/models/ppg/versions/1")).isEqualTo(Http.parse("""
                {"name": "ppg", "versions": ["1"], "platform": "dicrotic_bundle",
                 "inputs": [{"name": "ppg@finger", "datatype": "FP32", "shape": [-1, -1]}, {"name": "rate_hz", "datatype": "FP64", "shape": [1]}],
                 "outputs": [{"name": "pressure@arterial-line", "datatype": "FP32", "shape": [-1, -1]}, {"name": "quality", "datatype": "BYTES", "shape": [-1]}]}"""));
    }

    private List<JsonNode> ownAnswer() {
        return post(
                        "/api/v1/models/ppg/versions/1/predictions",
                        Map.of(
                                "recordings",
                                List.of(Map.of(
                                        "waves",
                                        List.of(Map.of("channel", "ppg@finger", "rateHz", 125, "samples", ppg))))))
                .at("/recordings/0/waves/0/samples")
                .valueStream()
                .toList();
    }

    @Test
    void aBatchOfWavesIsAnsweredAsByTheOwnApi() {
        JsonNode batch = post(
                "/v2/models/ppg/infer",
                Map.of(
                        "id",
                        "42",
                        "inputs",
                        List.of(tensor("ppg@finger", List.of(2, 1250), List.of(ppg, new float[1250])), RATE)));
        assertThat(List.of(
                                batch.path("id"),
                                batch.path("model_name"),
                                batch.path("model_version"),
                                batch.at("/outputs/0/shape"),
                                batch.at("/outputs/1/data"))
                        .toString())
                .isEqualTo("[\"42\", \"ppg\", \"1\", [2,1250], [\"\",\"flat\"]]");
        assertThat(batch.at("/outputs/0/data").valueStream().limit(1250)).containsExactlyElementsOf(ownAnswer());
        assertThat(batch.at("/outputs/0/data").valueStream().skip(1250))
                .hasSize(1250)
                .allMatch(JsonNode::isNull);
    }

    @Test
    void soIsAWaveOfBinaryData() throws IOException {
        byte[] head = new ObjectMapper()
                .writeValueAsBytes(Map.of(
                        "outputs",
                        List.of(Map.of("name", "pressure@arterial-line")),
                        "inputs",
                        List.of(
                                RATE,
                                Map.of(
                                        "name",
                                        "ppg@finger",
                                        "shape",
                                        List.of(1250),
                                        "datatype",
                                        "FP32",
                                        "parameters",
                                        Map.of("binary_data_size", 5000)))));
        ByteBuffer body = ByteBuffer.allocate(head.length + 5000)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(head);
        body.asFloatBuffer().put(ppg);
        JsonNode binary = Http.parse(HTTP.send(
                        "POST",
                        "/v2/models/ppg/versions/1/infer",
                        body.array(),
                        "Inference-Header-Content-Length",
                        String.valueOf(head.length))
                .body());
        assertThat(binary.path("outputs")).hasSize(1);
        assertThat(binary.at("/outputs/0/data")).containsExactlyElementsOf(ownAnswer());
    }

    @Test
    void attributesAreAnsweredRowByRowUnderAnAlias() throws IOException {
        CLI.ok(
                "dataset",
                "add",
                "steps",
                Files.writeString(
                        CLI.file("steps.csv"),
                        "subject,dose,effect\n"
                                + IntStream.range(0, 60)
                                        .mapToObj(i -> "p" + i + "," + i + "," + (i < 30 ? 100 : 700) + "\n")
                                        .collect(Collectors.joining())));
        CLI.ok("train", "steps", "--dataset=steps", "--method=random-forest", "--input=dose", "--target=effect");
        CLI.ok("model", "alias", "steps", "live");

        JsonNode outputs = post(
                        "/v2/models/steps/versions/live/infer",
                        Map.of(
                                "parameters",
                                Map.of("intervals", true),
                                "inputs",
                                List.of(tensor("dose", List.of(3), Arrays.asList(5, null, 55)))))
                .path("outputs");

        assertThat(outputs.findValuesAsText("name")).containsExactly("effect", "effect.low", "effect.high", "quality");
        assertThat(outputs.at("/0/data/0").asDouble()).isCloseTo(100, within(1.0));
        assertThat(outputs.at("/0/data/2").asDouble()).isCloseTo(700, within(1.0));
        assertThat(outputs.at("/3/data/1").asText()).isEqualTo("dose is empty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "none | {} | 404 | no model named none",
                "ppg | { | 400 | not valid JSON",
                "ppg | {} | 400 | must be ppg@finger, rate_hz",
                "ppg | {\"inputs\":[{\"name\":\"a\",\"shape\":[2],\"datatype\":\"FP32\",\"data\":[1]}]} | 400 | has 1 values",
                "ppg | {\"inputs\":[{\"name\":\"a\",\"shape\":[1],\"datatype\":\"BYTES\",\"data\":[1]}]} | 400 | datatype"
            })
    void anErrorIsTheProtocolsOneField(String model, String body, int status, String message) {
        HttpResponse<String> answer = HTTP.send("POST", "/v2/models/" + model + "/infer", body);

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(Http.parse(answer.body()))
                .singleElement()
                .satisfies(error -> assertThat(error.asText()).contains(message));
    }
}
