package eeg.generator;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/**
 * Reads a stage's parameters from the source of its {@code Descriptor.of(id, summary, constructor, PARAMETERS...)}. Each
 * must be a constant of the same module, made by {@code Parameter} directly or through another constant or a method.
 */
final class DescriptorReader {
    private static final int FIRST_PARAMETER = 3;

    private final Trees trees;
    private final List<TypeElement> module;

    DescriptorReader(Trees trees, Collection<TypeElement> topLevel) {
        this.trees = trees;
        this.module = topLevel.stream()
                .flatMap(type ->
                        Stream.concat(Stream.of(type), ElementFilter.typesIn(type.getEnclosedElements()).stream()))
                .toList();
    }

    /** The parameters in their order, or an {@link IllegalArgumentException} that names one that cannot be read. */
    List<DeclaredParameter> parametersOf(TypeElement stage) {
        List<? extends ExpressionTree> arguments = calls(trees.getTree(stage), "Descriptor").stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no call of Descriptor.of"))
                .getArguments();
        return arguments.stream()
                .skip(FIRST_PARAMETER)
                .map(argument -> member(argument, stage)
                        .flatMap(this::parameter)
                        .orElseThrow(
                                () -> new IllegalArgumentException("cannot find where " + argument + " is declared")))
                .toList();
    }

    /** The constant or method that an expression such as {@code Other.LOW.atLeast(1)} starts from. */
    private Optional<Element> member(Tree expression, Element owner) {
        String[] words = expression.toString().split("[.(]", -1);
        Stream<Element> own = members(owner, words[0]);
        // Two types of a module may share a name, and then the one in the same package is meant.
        Stream<Element> others = module.stream()
                .filter(type -> words.length > 1 && type.getSimpleName().contentEquals(words[0]))
                .sorted(Comparator.comparing(
                        type -> !Objects.equals(type.getEnclosingElement(), owner.getEnclosingElement())))
                .flatMap(type -> members(type, words[1]));
        return Stream.concat(own, others).findFirst();
    }

    private static Stream<Element> members(Element type, String name) {
        return type.getEnclosedElements().stream()
                .filter(member -> member.getSimpleName().contentEquals(name))
                .filter(member -> member.getKind() == ElementKind.FIELD || member.getKind() == ElementKind.METHOD)
                .map(Element.class::cast);
    }

    private Optional<DeclaredParameter> parameter(Element member) {
        Tree source = trees.getTree(member);
        for (MethodInvocationTree call : calls(source, "Parameter")) {
            String factory =
                    ((MemberSelectTree) call.getMethodSelect()).getIdentifier().toString();
            Optional<String> name = literal(call.getArguments().get(0));
            String meaning = literal(call.getArguments().get(2)).orElse("The parameter of this name");
            if (name.isPresent()) {
                return Optional.of(new DeclaredParameter(name.get(), factory, meaning, choices(member)));
            }
        }
        return source instanceof VariableTree constant
                ? member(constant.getInitializer(), Objects.requireNonNull(member.getEnclosingElement()))
                        .flatMap(this::parameter)
                : Optional.empty();
    }

    private static List<String> choices(Element member) {
        DeclaredType parameter =
                (DeclaredType) (member instanceof ExecutableElement method ? method.getReturnType() : member.asType());
        return ((DeclaredType) parameter.getTypeArguments().get(0))
                .asElement().getEnclosedElements().stream()
                        .filter(constant -> constant.getKind() == ElementKind.ENUM_CONSTANT)
                        .map(constant -> constant.getSimpleName().toString())
                        .toList();
    }

    private static Optional<String> literal(Tree expression) {
        return expression instanceof LiteralTree text ? Optional.of(String.valueOf(text.getValue())) : Optional.empty();
    }

    /** The calls of a class's static methods within some source. */
    private static List<MethodInvocationTree> calls(Tree source, String type) {
        List<MethodInvocationTree> calls = new ArrayList<>();
        new TreeScanner<Boolean, String>() {
            @Override
            public Boolean visitMethodInvocation(MethodInvocationTree call, String wanted) {
                if (call.getMethodSelect() instanceof MemberSelectTree select
                        && select.getExpression().toString().equals(wanted)) {
                    calls.add(call);
                }
                return super.visitMethodInvocation(call, wanted);
            }
        }.scan(source, type);
        return calls;
    }
}
