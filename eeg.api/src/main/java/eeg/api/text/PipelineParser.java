package eeg.api.text;

import eeg.api.data.InputException;
import eeg.api.plan.Branch;
import eeg.api.plan.Plan;
import eeg.api.plan.Union;
import eeg.api.stage.Classifier;
import eeg.api.stage.FeatureTransform;
import eeg.api.stage.Stage;
import eeg.api.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads {@code a | b | union(c | d; e) | f}. Each error points at its stage. */
public final class PipelineParser {
    private static final String EXAMPLE = "bandpass(8,30) | epoch(0.5,3.5) | csp | logvar | lda";

    private final Function<String, Stage> methods;

    /** A parser that gets the method of each id, at its defaults, from a function. */
    public PipelineParser(Function<String, Stage> methods) {
        this.methods = methods;
    }

    public Plan plan(String text) {
        List<String> calls = calls(text);
        List<Branch> branches = List.of(Branch.EMPTY);
        int next = 0;
        while (next < calls.size() && branches.get(0).map().isEmpty()) {
            Branch before = branches.get(0);
            String call = calls.get(next);
            branches = at(next++, call, () -> isUnion(call) ? union(before, call) : List.of(before.then(stage(call))));
        }
        List<FeatureTransform> transforms = new ArrayList<>();
        for (; next < calls.size(); next++) {
            String call = calls.get(next);
            Branch before = branches.get(0);
            boolean last = next == calls.size() - 1;
            Stage stage = at(next, call, () -> afterFeatures(before, call, last));
            if (last && stage instanceof Classifier classifier) {
                return new Plan(branches, transforms, classifier);
            }
            transforms.add((FeatureTransform) stage);
        }
        if (branches.size() == 1 && transforms.isEmpty() && branches.get(0).endsInScores()) {
            return new Plan(branches.get(0));
        }
        boolean hasFeatures = branches.get(0).map().isPresent();
        throw new InputException("the pipeline '" + text.strip() + "' has no classifier. End it with "
                + (hasFeatures ? "one, such as '| lda'." : "a feature map and one, such as '| logvar | lda'."));
    }

    /** Stages that need not end in a classifier, after those of a branch. */
    public Branch branch(Branch start, String text) {
        Branch branch = start;
        List<String> calls = calls(text);
        for (int i = 0; i < calls.size(); i++) {
            Branch before = branch;
            String call = calls.get(i);
            branch = at(i, call, () -> {
                Stage stage = stage(call);
                if (stage instanceof Classifier) {
                    throw new InputException("a classifier cannot stand here. Leave it out.");
                }
                return before.then(stage);
            });
        }
        return branch;
    }

    private Stage afterFeatures(Branch before, String call, boolean last) {
        Stage stage = stage(call);
        if (!(stage instanceof Classifier)) {
            before.then(stage); // refuses all but a feature transform, with the remedy
        } else if (!last && !(stage instanceof FeatureTransform)) {
            throw new InputException(stage.id() + " is a classifier, and nothing can follow one. Move it to the end.");
        }
        return stage;
    }

    /** Stages ahead of a union belong to each of its branches. They still run once, since equal work is shared. */
    private List<Branch> union(Branch shared, String call) {
        int open = call.indexOf('(');
        List<String> texts = open < 0 || !call.endsWith(")")
                ? List.of()
                : Syntax.split(call.substring(open + 1, call.length() - 1), ';');
        if (texts.size() < 2) {
            throw new InputException("a union needs two or more branches, with ';' between them.");
        }
        List<Branch> branches = new ArrayList<>();
        for (String text : texts) {
            Branch branch = branch(shared, text);
            if (branch.map().isEmpty()) {
                throw new InputException(
                        "the branch '" + text + "' gives no features. End it with a feature map, such as logvar.");
            }
            branches.add(branch);
        }
        return branches;
    }

    private Stage stage(String call) {
        if (isUnion(call)) {
            throw new InputException("a union cannot follow features or stand in another. List all branches in one.");
        }
        return StageParser.parse(call, methods);
    }

    private static boolean isUnion(String call) {
        return StageParser.id(call).equals(Union.METHOD.id());
    }

    private static List<String> calls(String text) {
        List<String> calls = Syntax.split(text, '|');
        if (calls.isEmpty() || calls.contains("")) {
            throw new InputException(
                    "'" + text.strip() + "' has an empty stage. A pipeline reads like '" + EXAMPLE + "'.");
        }
        return calls;
    }

    private static <T> T at(int index, String call, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            String cause = message.startsWith(call + ": ") ? message.substring(call.length() + 2) : message;
            throw new InputException(
                    "stage " + (index + 1) + ", '" + (isUnion(call) ? "union" : call) + "': " + cause, e);
        }
    }
}
