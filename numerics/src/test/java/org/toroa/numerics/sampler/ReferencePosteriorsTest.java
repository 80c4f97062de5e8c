package org.toroa.numerics.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Four posteriors of posteriordb. Each mean, variance and quantile must lie within 4.5 standard errors of the
 * reference's, counting the Monte Carlo error of both: its 10,000 thinned draws are as good as independent.
 */
@EnabledIfEnvironmentVariable(named = "TOROA_PUBLIC_DATA", matches = ".+")
class ReferencePosteriorsTest {
    private static final double REFERENCE_DRAWS = 10_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The priors on a regression's coefficients and on its sigma. */
    private interface Priors {
        double logDensity(double[] position, double sigma, double[] gradient);
    }

    @Test
    void eightSchools() throws Exception {
        JsonNode file = read("eight_schools-eight_schools_noncentered");
        double[] y = vector(file, "y");
        double[] sd = vector(file, "sigma");
        Sampled sampled = Sampled.of(
                10,
                (x, gradient) -> {
                    double tau = Math.exp(x[9]);
                    double logDensity = normal(x, 8, 0, 5, gradient) + halfCauchy(tau, 5, gradient) + x[9];
                    gradient[9] += 1;
                    for (int j = 0; j < 8; j++) {
                        double residual = (y[j] - x[8] - tau * x[j]) / sd[j];
                        logDensity += normal(x, j, 0, 1, gradient) - 0.5 * residual * residual;
                        gradient[j] += residual * tau / sd[j];
                        gradient[8] += residual / sd[j];
                        gradient[9] += residual * tau * x[j] / sd[j];
                    }
                    return logDensity;
                },
                new SamplerOptions(4, 5000, 1000, 1, 0.99),
                2);
        Map<String, ToDoubleFunction<double[]>> quantities = new HashMap<>();
        quantities.put("mu", x -> x[8]);
        quantities.put("tau", x -> Math.exp(x[9]));
        for (int j = 0; j < 8; j++) {
            int school = j;
            quantities.put("theta[" + (j + 1) + "]", x -> x[8] + Math.exp(x[9]) * x[school]);
        }
        assertRecovers(file, sampled, quantities);
    }

    @Test
    void kidIq() throws Exception {
        JsonNode file = read("kidiq-kidscore_momiq");
        regression(
                file,
                withIntercept(vector(file, "mom_iq")),
                vector(file, "kid_score"),
                (x, sigma, gradient) -> halfCauchy(sigma, 2.5, gradient),
                "beta[1]",
                "beta[2]");
    }

    @Test
    void kilpisjarvi() throws Exception {
        JsonNode file = read("kilpisjarvi_mod-kilpisjarvi");
        JsonNode data = file.get("data");
        double[] prior = {
            data.get("pmualpha").asDouble(),
            data.get("psalpha").asDouble(),
            data.get("pmubeta").asDouble(),
            data.get("psbeta").asDouble()
        };
        regression(
                file,
                withIntercept(vector(file, "x")),
                vector(file, "y"),
                (x, sigma, gradient) ->
                        normal(x, 0, prior[0], prior[1], gradient) + normal(x, 1, prior[2], prior[3], gradient),
                "alpha",
                "beta");
    }

    @Test
    void correlatedPredictors() throws Exception {
        JsonNode file = read("sblrc-blr");
        regression(
                file,
                JSON.convertValue(file.get("data").get("X"), double[][].class),
                vector(file, "y"),
                (x, sigma, gradient) -> {
                    gradient[5] -= sigma * sigma / 100;
                    double logDensity = -sigma * sigma / 200;
                    for (int d = 0; d < 5; d++) {
                        logDensity += normal(x, d, 0, 10, gradient);
                    }
                    return logDensity;
                },
                "beta[1]",
                "beta[2]",
                "beta[3]",
                "beta[4]",
                "beta[5]");
    }

    /** The last coordinate is log sigma. */
    private static void regression(JsonNode file, double[][] design, double[] y, Priors priors, String... names)
            throws InterruptedException {
        int last = names.length;
        Sampled sampled = Sampled.of(
                last + 1,
                (x, gradient) -> {
                    double sigma = Math.exp(x[last]);
                    double logDensity = priors.logDensity(x, sigma, gradient) + (1 - y.length) * x[last];
                    gradient[last] += 1 - y.length;
                    for (int i = 0; i < y.length; i++) {
                        double residual = y[i];
                        for (int d = 0; d < last; d++) {
                            residual -= design[i][d] * x[d];
                        }
                        residual /= sigma;
                        logDensity -= 0.5 * residual * residual;
                        gradient[last] += residual * residual;
                        for (int d = 0; d < last; d++) {
                            gradient[d] += residual * design[i][d] / sigma;
                        }
                    }
                    return logDensity;
                },
                new SamplerOptions(4, 5000, 1000, 1, 0.8),
                2);
        Map<String, ToDoubleFunction<double[]>> quantities = new HashMap<>();
        quantities.put("sigma", x -> Math.exp(x[last]));
        for (int d = 0; d < last; d++) {
            int index = d;
            quantities.put(names[d], x -> x[index]);
        }
        assertRecovers(file, sampled, quantities);
    }

    private static void assertRecovers(
            JsonNode file, Sampled sampled, Map<String, ToDoubleFunction<double[]>> quantities) {
        assertThat(file.get("reference").fieldNames()).toIterable().hasSameElementsAs(quantities.keySet());
        assertThat(sampled.divergences()).isZero();
        quantities.forEach((name, quantity) -> {
            JsonNode reference = file.get("reference").get(name);
            double mean = reference.get("mean").asDouble();
            assertThat(sampled.mixing(quantity).rhat()).as(name).isLessThan(1.01);
            assertThat(sampled.mixing(quantity).bulkEss()).as(name).isGreaterThan(1000);
            assertMean(name, sampled, quantity, mean, value -> value);
            double variance = Math.pow(reference.get("sd").asDouble(), 2);
            assertMean(name + " variance", sampled, quantity, variance, value -> Math.pow(value - mean, 2));
            Map.of("q05", 0.05, "q50", 0.5, "q95", 0.95).forEach((key, share) -> {
                double quantile = reference.get(key).asDouble();
                assertMean(name + " " + key, sampled, quantity, share, value -> value < quantile ? 1 : 0);
            });
        });
    }

    private static void assertMean(
            String name, Sampled sampled, ToDoubleFunction<double[]> of, double expected, DoubleUnaryOperator f) {
        ToDoubleFunction<double[]> quantity = x -> f.applyAsDouble(of.applyAsDouble(x));
        Sampled.Mean mean = sampled.mean(quantity);
        double variance = sampled.mean(x -> Math.pow(quantity.applyAsDouble(x) - mean.value(), 2))
                .value();
        double error = Math.sqrt(mean.error() * mean.error() + variance / REFERENCE_DRAWS);
        assertThat(mean.value()).as(name).isCloseTo(expected, within(4.5 * error));
    }

    private static double normal(double[] x, int index, double mean, double sd, double[] gradient) {
        double z = (x[index] - mean) / sd;
        gradient[index] -= z / sd;
        return -0.5 * z * z;
    }

    /** Of a value whose log is the last coordinate. */
    private static double halfCauchy(double value, double scale, double[] gradient) {
        double squared = value * value / (scale * scale);
        gradient[gradient.length - 1] -= 2 * squared / (1 + squared);
        return -Math.log1p(squared);
    }

    private static double[][] withIntercept(double[] x) {
        return Arrays.stream(x).mapToObj(value -> new double[] {1, value}).toArray(double[][]::new);
    }

    private static double[] vector(JsonNode file, String name) {
        return JSON.convertValue(file.get("data").get(name), double[].class);
    }

    private static JsonNode read(String name) throws IOException {
        return JSON.readTree(Path.of(System.getenv("TOROA_PUBLIC_DATA"), "posteriors", name + ".json")
                .toFile());
    }
}
