package dev.vitrine.bootstrap.contract;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists what a program can rely on in some types. Each fact is a line, so a later version is compatible if it still gives
 * every line. A member whose signature names another of the project's types is left out, unless that type is given too.
 */
final class Signatures {
    private final Set<String> lines = new TreeSet<>();

    private final String root;
    private final Predicate<Member> covered;
    private final Set<String> implementedByUsers;

    /**
     * Looks only at the types under the root package.
     *
     * @param implementedByUsers simple names of the interfaces that must not gain an abstract method
     */
    Signatures(String root, Predicate<Member> covered, Set<String> implementedByUsers) {
        this.root = root + ".";
        this.covered = covered;
        this.implementedByUsers = implementedByUsers;
    }

    Set<String> of(Collection<Class<?>> types) {
        types.stream().filter(type -> Modifier.isPublic(type.getModifiers())).forEach(this::describe);
        Set<String> names = types.stream().map(Class::getName).collect(toSet());
        Pattern projectType = Pattern.compile(Pattern.quote(root) + "[\\w.$]+");
        return lines.stream()
                .filter(line -> projectType.matcher(line).results().allMatch(found -> names.contains(found.group())))
                .map(line -> line.replace(root, ""))
                .collect(toCollection(TreeSet::new));
    }

    private void describe(Class<?> type) {
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
        add(type, "is a public " + kind + " with " + type.getTypeParameters().length + " type parameters");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            add(type, "can be extended");
        }
        if (implementedByUsers.contains(type.getSimpleName())) {
            add(
                    type,
                    "must be given "
                            + Arrays.stream(type.getMethods())
                                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                    .map(Method::getName)
                                    .sorted()
                                    .toList());
        }
        List<Member> members = Stream.<Member[]>of(type.getConstructors(), type.getMethods(), type.getFields())
                .flatMap(Arrays::stream)
                .filter(member -> !member.isSynthetic()
                        && member.getDeclaringClass().getName().startsWith(root))
                .toList();
        members.stream().filter(covered).forEach(member -> describe(type, member));
        if (members.stream().allMatch(covered)) {
            Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                    .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum.*)"))
                    .forEach(parent -> add(type, "extends " + parent.getTypeName()));
        }
    }

    private void describe(Class<?> owner, Member member) {
        String scope = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            add(owner, scope + field.getName() + ": " + field.getGenericType().getTypeName());

        } else if (member instanceof Executable callable && !member.getName().matches("equals|hashCode|toString")) {
            Type result = callable instanceof Method method ? method.getGenericReturnType() : owner;
            add(
                    owner,
                    scope + (callable instanceof Method ? callable.getName() : "new")
                            + names(callable.getGenericParameterTypes()) + ": " + result.getTypeName()
                            + (callable.getExceptionTypes().length == 0
                                    ? ""
                                    : " throws " + names(callable.getExceptionTypes())));
        }
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(", ", "(", ")"));
    }

    private void add(Class<?> type, String fact) {
        lines.add(type.getName() + " " + fact);
    }
}
