package io.dicrotic.web.mlflow;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.dicrotic.api.Json;
import io.dicrotic.api.State;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.models.RegisteredModel;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.training.Experiment;
import io.dicrotic.api.training.MetricPoint;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.training.Run;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Our resources as MLflow's. */
final class Entities {
    private static final Map<State, String> STATUSES = Map.of(
            State.QUEUED,
            "SCHEDULED",
            State.RUNNING,
            "RUNNING",
            State.SUCCEEDED,
            "FINISHED",
            State.FAILED,
            "FAILED",
            State.CANCELLED,
            "KILLED");

    private Entities() {}

    static JsonNode experiment(Experiment experiment) {
        long created = requireNonNull(experiment.createdAt()).toEpochMilli();
        return object().put("experiment_id", String.valueOf(experiment.id()))
                .put("name", experiment.name())
                .put("artifact_location", "mlflow-artifacts:/")
                .put("lifecycle_stage", "active")
                .put("creation_time", created)
                .put("last_update_time", created)
                .set("tags", pairs(Collections.singletonMap("mlflow.note.content", experiment.description())));
    }

    static JsonNode run(Run run, Experiment experiment, List<MetricPoint> metrics) {
        String id = String.valueOf(run.id());
        ObjectNode info = object().put("run_id", id)
                .put("run_uuid", id)
                .put("run_name", run.model())
                .put("experiment_id", String.valueOf(experiment.id()))
                .put("user_id", "")
                .put("status", STATUSES.get(run.state()))
                .put(
                        "start_time",
                        Objects.requireNonNullElse(run.startedAt(), run.createdAt())
                                .toEpochMilli())
                .put("artifact_uri", artifactUri(run.id()))
                .put("lifecycle_stage", "active");
        Optional.ofNullable(run.endedAt()).ifPresent(end -> info.put("end_time", end.toEpochMilli()));
        Provenance how = run.provenance();
        Map<String, Object> params = new TreeMap<>(how.settings());
        params.putAll(Map.of(
                "method",
                how.method(),
                "preset",
                how.preset(),
                "seed",
                how.seed(),
                "dataset",
                how.dataset(),
                "input",
                String.join(",", how.input()),
                "target",
                String.join(",", how.target())));
        Map<String, @Nullable Object> tags = new TreeMap<>(Map.of(
                "mlflow.runName",
                run.model(),
                "dicrotic.datasetHash",
                how.datasetHash(),
                "dicrotic.version",
                how.productVersion()));
        tags.put("mlflow.parentRunId", run.parentId());
        tags.put("dicrotic.fold", run.fold());
        tags.put("dicrotic.trial", run.trial());
        tags.put("dicrotic.point", run.point());
        return Json.MAPPER.valueToTree(Map.of(
                "info",
                info,
                "data",
                Map.of(
                        "metrics",
                        metrics.stream().map(Entities::metric).toList(),
                        "params",
                        pairs(params),
                        "tags",
                        pairs(tags))));
    }

    static JsonNode metric(MetricPoint point) {
        return object().put("key", point.name())
                .put("value", point.value())
                .put("timestamp", point.time().toEpochMilli())
                .put("step", point.step());
    }

    /** A report's headline figures. */
    static List<MetricPoint> testMetrics(Report report) {
        return Optional.ofNullable(report.headline()).<JsonNode>map(Json.MAPPER::valueToTree).stream()
                .flatMap(JsonNode::propertyStream)
                .filter(figure -> figure.getValue().isNumber())
                .map(figure -> new MetricPoint(
                        0,
                        "test_" + figure.getKey().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT),
                        0,
                        figure.getValue().asDouble(),
                        report.createdAt()))
                .toList();
    }

    static JsonNode version(ModelVersion version) {
        long created = version.createdAt().toEpochMilli();
        return object().put("name", version.name())
                .put("version", String.valueOf(version.version()))
                .put("creation_timestamp", created)
                .put("last_updated_timestamp", created)
                .put("current_stage", "None")
                .put("source", artifactUri(version.runId()) + "/model")
                .put("run_id", String.valueOf(version.runId()))
                .put("status", "READY")
                .set("aliases", Json.MAPPER.valueToTree(version.aliases()));
    }

    static JsonNode model(RegisteredModel model, ModelVersion first) {
        ObjectNode node = object().put("name", model.name())
                .put("creation_timestamp", first.createdAt().toEpochMilli())
                .put("last_updated_timestamp", model.latest().createdAt().toEpochMilli());
        node.putArray("latest_versions").add(version(model.latest()));
        ArrayNode aliases = node.putArray("aliases");
        model.aliases()
                .forEach((alias, number) ->
                        aliases.addObject().put("alias", alias).put("version", number.toString()));
        return node;
    }

    private static String artifactUri(long runId) {
        return "mlflow-artifacts:/" + runId + "/artifacts";
    }

    private static ObjectNode object() {
        return Json.MAPPER.createObjectNode();
    }

    /** Without those that have no value. */
    private static ArrayNode pairs(Map<String, ? extends @Nullable Object> values) {
        ArrayNode pairs = Json.MAPPER.createArrayNode();
        values.forEach((key, value) -> Optional.ofNullable(value)
                .ifPresent(known -> pairs.addObject().put("key", key).put("value", known.toString())));
        return pairs;
    }
}
