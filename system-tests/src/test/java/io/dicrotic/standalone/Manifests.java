package io.dicrotic.standalone;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Kubernetes files, read into fabric8's model of the API. */
final class Manifests {
    static final Path ROOT = Path.of(System.getProperty("dicrotic.root"));
    static final Path BASE = ROOT.resolve("k8s/base");

    private Manifests() {}

    static List<HasMetadata> parse(String yaml) {
        return Stream.of(yaml.split("(?m)^---$"))
                .map(document -> new KubernetesSerialization().unmarshal(document, HasMetadata.class))
                .toList();
    }

    /** The variables that the base gives an application's container. */
    static Map<String, String> variablesOf(String application, Map<String, String> secrets) throws IOException {
        ConfigMap settings = (ConfigMap)
                parse(Files.readString(BASE.resolve("settings.yaml"))).get(0);
        Container container = ((Deployment) parse(Files.readString(BASE.resolve(application + ".yaml")))
                        .get(0))
                .getSpec()
                .getTemplate()
                .getSpec()
                .getContainers()
                .get(0);
        assertThat(container.getEnvFrom())
                .map(source -> source.getConfigMapRef().getName())
                .containsExactly(settings.getMetadata().getName());
        Map<String, String> variables = new HashMap<>(settings.getData());
        for (EnvVar variable : container.getEnv()) {
            SecretKeySelector secret = variable.getValueFrom() == null
                    ? null
                    : variable.getValueFrom().getSecretKeyRef();
            if (secret == null || !Boolean.TRUE.equals(secret.getOptional())) {
                variables.put(
                        variable.getName(),
                        requireNonNull(
                                secret == null ? variable.getValue() : secrets.get(secret.getKey()),
                                variable.getName()));
            }
        }
        return variables;
    }

    /** As the documented script makes them. */
    static Map<String, String> makeSecrets(Path file) throws IOException, InterruptedException {
        output(ROOT.resolve("docker/make-secrets").toString(), file.toString());
        return Files.readAllLines(file).stream()
                .map(line -> line.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(ROOT.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s", List.of(command)).isZero();
        return output;
    }
}
