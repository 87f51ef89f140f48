package com.example.onnx;

import ai.onnxruntime.NodeInfo;
import ai.onnxruntime.OnnxJavaType;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import ai.onnxruntime.TensorInfo;
import eeg.api.data.InputException;
import eeg.api.data.Trial;
import eeg.api.stage.Parameter;
import eeg.api.stage.State;
import eeg.math.Vectors;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A trained network in an ONNX file, from one trial to a vector. Several threads may run it at once. */
final class Network {
    static final Parameter<Path> FILE = Parameter.file("file", "network.onnx", "The trained network");

    /** Each version of a file is loaded once, for all folds, and stays until the program ends. */
    private static final Map<List<?>, Network> LOADED = new ConcurrentHashMap<>();

    private final Path file;
    private final String sha256;
    private final OrtSession session;
    private final Map<String, String> metadata;
    private final NetworkInput input;

    private Network(Path file, byte[] content) throws OrtException {
        this.file = file;
        this.sha256 = sha256(content);
        // The first use of the environment unpacks the native library from ONNX Runtime's jar, and loads it.
        OrtEnvironment environment = OrtEnvironment.getEnvironment();
        environment.setTelemetry(false);
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            // eeg runs trials in parallel itself, and one thread gives the same sums every time.
            options.setIntraOpNumThreads(1);
            this.session = environment.createSession(content, options);
        }
        try {
            this.metadata = session.getMetadata().getCustomMetadata();
            onlyTensor(session.getOutputInfo(), "output");
            this.input =
                    NetworkInput.of(onlyTensor(session.getInputInfo(), "input").getShape(), metadata);
        } catch (InputException e) {
            session.close();
            throw e.at(file.toString());
        }
    }

    /** The network of a file, or an error that says what the file lacks. */
    static Network of(Path file) {
        List<?> version = List.of(
                file.toAbsolutePath(), file.toFile().length(), file.toFile().lastModified());
        return LOADED.computeIfAbsent(version, unused -> {
            try {
                return new Network(file, Files.readAllBytes(file));
            } catch (IOException e) {
                throw new InputException(file.toAbsolutePath() + ": the network cannot be read. Check its name.", e);
            } catch (OrtException e) {
                throw new InputException(
                        file + ": ONNX Runtime cannot load it ("
                                + e.getMessage().strip() + "). Export it again.",
                        e);
            }
        });
    }

    /** The same, for a saved model, which holds only the name and the checksum of the file. */
    static Network of(Path file, State saved) {
        Network network = of(file);
        if (!saved.texts("sha256").equals(List.of(network.sha256))) {
            throw new InputException(file
                    + ": this is not the network that the model was trained with. Put that one back, or train again.");
        }
        return network;
    }

    State state() {
        return State.empty().with("sha256", List.of(sha256));
    }

    /** The class of each output. */
    List<String> classes() {
        try {
            return NetworkInput.names(metadata, "classes", "left,right");
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** The network's output. The trial keeps it, since every fold would get the same. */
    double[] run(Trial trial) {
        try {
            return trial.memo().get(this, () -> compute(trial)).clone();
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    private double[] compute(Trial trial) {
        String name = session.getInputNames().iterator().next();
        try (OnnxTensor batch = OnnxTensor.createTensor(
                        OrtEnvironment.getEnvironment(), input.values(trial), input.shape(trial));
                OrtSession.Result result = session.run(Map.of(name, batch))) {
            FloatBuffer values = ((OnnxTensor) result.get(0)).getFloatBuffer();
            double[] output =
                    IntStream.range(0, values.limit()).mapToDouble(values::get).toArray();
            if (!Vectors.isFinite(output)) {
                throw new InputException(
                        "it gives NaN or infinity for a trial. Check the unit, and look for flat channels.");
            }
            return output;
        } catch (OrtException e) {
            throw new InputException(
                    "it fails on a trial (" + e.getMessage().strip() + "). Check the epoch's length.", e);
        }
    }

    private static TensorInfo onlyTensor(Map<String, NodeInfo> nodes, String side) {
        if (nodes.size() == 1
                && nodes.values().iterator().next().getInfo() instanceof TensorInfo tensor
                && tensor.type == OnnxJavaType.FLOAT) {
            return tensor;
        }
        throw new InputException("it must have one " + side + ", of 32-bit floats. Export it so.");
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
