package io.dicrotic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mlflow.api.proto.Service;
import org.mlflow.tracking.MlflowClient;
import org.mlflow.tracking.MlflowHttpException;
import org.mlflow.tracking.RunsPage;

/** With MLflow's own Java client. It leaves artifacts to Python's, so those are fetched here as that one does. */
@ExtendWith(SharedPlatform.class)
class MlflowIT {
    private static final Cli CLI = SharedPlatform.CLI;
    private static final MlflowClient CLIENT = new MlflowClient(CLI.url());

    private static String experiment;
    private static String parent;

    @BeforeAll
    static void train() {
        parent = CLI.json(
                        "train",
                        "tracked",
                        "--dataset=people",
                        "--method=mean",
                        "--folds=2",
                        "--seed=4",
                        "--experiment=tracked runs")
                .path("id")
                .asText();
        CLI.ok("train", "tracked", "--dataset=people", "--method=mean", "--seed=5", "--experiment=tracked runs");
        CLI.ok("model", "alias", "tracked:1", "champion");
        experiment = CLIENT.getExperimentByName("tracked runs").orElseThrow().getExperimentId();
    }

    @Test
    void experimentsAreFound() {
        assertThat(CLIENT.getExperiment(experiment).getName()).isEqualTo("tracked runs");
        assertThat(CLIENT.getExperimentByName("none")).isEmpty();
        assertThat(CLIENT.searchExperiments("name ILIKE 'TR_CKED%'").getItems())
                .extracting(Service.Experiment::getExperimentId)
                .containsExactly(experiment);
    }

    @Test
    void aRunHasItsParamsAndMetricsWithTheirHistory() {
        Service.Run run = CLIENT.getRun("1");
        List<Double> logged = CLI.json("run", "metrics", 1)
                .path("items")
                .valueStream()
                .filter(point -> point.path("name").asText().equals("cycle_loss"))
                .map(point -> point.path("value").asDouble())
                .toList();

        assertThat(run.getInfo().getStatus()).isEqualTo(Service.RunStatus.FINISHED);
        assertThat(run.getData().getParamsList())
                .map(param -> param.getKey() + "=" + param.getValue())
                .contains("epochs=2", "method=cyclegan-resnet");
        assertThat(run.getData().getMetricsList().stream()
                        .collect(Collectors.toMap(Service.Metric::getKey, Service.Metric::getValue)))
                .containsEntry("cycle_loss", logged.get(logged.size() - 1))
                .containsEntry(
                        "test_sbp_mae",
                        CLI.json("report", "ppg:1").at("/headline/sbpMae").asDouble());
        assertThat(CLIENT.getMetricHistory("1", "cycle_loss"))
                .map(Service.Metric::getValue)
                .isEqualTo(logged);
        assertThat(Http.parse(CLIENT.sendGet("metrics/get-history?run_id=1&metric_key=cycle_loss&max_results=1"))
                        .has("next_page_token"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "~~ | 4",
                "params.seed = '4' | 3",
                "params.seed != '4' AND attributes.status = 'FINISHED' | 1",
                "metrics.test_sbp_mae > 0 | 2",
                "metrics.`test_sbp_mae` < -1e-3 | 0",
                "tags.`mlflow.parentRunId` LIKE '%' and start_time > 0 | 2",
                "params.seed IN ('5', 'a AND b') | 1",
                "run_id NOT IN ('0') | 4"
            })
    void runsAreFiltered(String filter, int found) {
        assertThat(CLIENT.searchRuns(List.of(experiment), filter)).hasSize(found);
    }

    @Test
    void runsComeOrderedInPages() {
        RunsPage first = CLIENT.searchRuns(
                List.of(experiment),
                "",
                Service.ViewType.ALL,
                3,
                List.of("tags.dicrotic.fold DESC", "params.seed DESC"));
        long id = Long.parseLong(parent);

        assertThat(first.getItems())
                .map(run -> Long.parseLong(run.getInfo().getRunId()))
                .containsExactly(id + 2, id + 1, id + 3);
        assertThat(first.getNextPage().getItems())
                .map(run -> run.getInfo().getRunId())
                .containsExactly(parent);
        assertThat(first.getNextPage().hasNextPage()).isFalse();
    }

    @Test
    void theRegistryLeadsToTheBundle() throws IOException {
        assertThat(CLIENT.getRegisteredModel("tracked").getAliasesList())
                .map(alias -> alias.getAlias() + alias.getVersion())
                .containsExactly("champion1");
        assertThat(CLIENT.getLatestVersions("tracked").get(0).getVersion()).isEqualTo("2");
        assertThat(CLIENT.getModelVersion("tracked", "1").getRunId()).isEqualTo(parent);
        assertThat(CLIENT.searchModelVersions("name = 'tracked'", 9, List.of("version_number ASC"))
                        .getItems())
                .map(version -> version.getVersion())
                .containsExactly("1", "2");
        assertThat(Http.parse(CLIENT.sendGet("registered-models/alias?name=tracked&alias=champion"))
                        .at("/model_version/run_id")
                        .asText())
                .isEqualTo(parent);
        assertThat(Http.parse(
                                CLIENT.sendGet(
                                        "registered-models/search?filter=name+LIKE+'track%25'+AND+tag.%60mlflow.prompt.is_prompt%60+!=+'true'"))
                        .path("registered_models"))
                .hasSize(1);
        assertThat(Http.parse(CLIENT.sendGet("artifacts/list?run_id=" + parent)).findValuesAsText("path"))
                .containsExactly("log.txt", "model", "report", "split.csv");

        String folder = CLIENT.getModelVersionDownloadUri("tracked", "1").replace("mlflow-artifacts:/", "");
        assertThat(CLI.http()
                        .get("/api/2.0/mlflow-artifacts/artifacts?path=" + folder)
                        .findValuesAsText("path"))
                .containsExactly("bundle.zip");
        assertThat(CLI.http().open("/api/2.0/mlflow-artifacts/artifacts/" + folder + "/bundle.zip"))
                .hasBinaryContent(CLI.http()
                        .open("/api/v1/models/tracked/versions/1/export")
                        .readAllBytes());
        assertThat(CLI.http().open("/api/2.0/mlflow-artifacts/artifacts/" + parent + "/artifacts/split.csv"))
                .hasContent(CLI.ok("run", "split", parent));
    }

    @Test
    void errorsComeInMlflowsForm() {
        Map.<String, Runnable>of(
                        "RESOURCE_DOES_NOT_EXIST",
                        () -> CLIENT.getRun("99999"),
                        "ENDPOINT_NOT_FOUND",
                        () -> CLIENT.createExperiment("new"),
                        "INVALID_PARAMETER_VALUE",
                        () -> CLIENT.searchRuns(List.of(experiment), "metrics.a = 1 OR metrics.b = 1"))
                .forEach((code, call) -> assertThatThrownBy(call::run)
                        .isInstanceOfSatisfying(
                                MlflowHttpException.class,
                                e -> assertThat(Http.parse(e.getBodyMessage())
                                                .path("error_code")
                                                .asText())
                                        .isEqualTo(code)));
        assertThat(CLI.http()
                        .send("DELETE", "/api/2.0/mlflow/registered-models/delete", null)
                        .body())
                .contains("ENDPOINT_NOT_FOUND");
    }
}
