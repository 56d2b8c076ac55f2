package io.lotwheel.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The classes and members that another program can name. An inherited member counts as the class's own. */
final class JavaSurface {
    static final String CLASS = "class ";

    private JavaSurface() {}

    static void addTo(Surface surface, List<Class<?>> classes) {
        classes.stream()
                .filter(JavaSurface::isOffered)
                .forEach(type -> surface.add(CLASS + type.getName(), facts(type)));
    }

    static String[] facts(Class<?> type) {
        return Stream.of(
                        Stream.of(kind(type)),
                        isOpen(type) ? Stream.of("can be extended") : Stream.<String>empty(),
                        Modifier.isAbstract(type.getModifiers()) ? Stream.<String>empty() : Stream.of("is concrete"),
                        supertypes(type).filter(JavaSurface::isVisible).map(parent -> "is a " + parent.getName()),
                        visible(type, type.getDeclaredConstructors()).map(JavaSurface::constructor),
                        ours(type)
                                .flatMap(owner -> visible(type, owner.getDeclaredFields()))
                                .map(JavaSurface::field),
                        methods(type).flatMap(method -> method(type, method)))
                .flatMap(facts -> facts)
                .filter(fact -> fact.startsWith(Surface.DEMAND) || !fact.contains(".internal."))
                .filter(fact -> !fact.matches("is a java\\.lang\\.(Object|Record|Enum|constant\\..*)"))
                .map(fact -> fact.replaceAll("\\b(io\\.lotwheel|java\\.lang|java\\.util)\\.", ""))
                .toArray(String[]::new);
    }

    static boolean isOffered(Class<?> type) {
        return isVisible(type) && !type.getName().contains(".internal.");
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String kind(Class<?> type) {
        String kind = type.isAnnotation()
                ? "annotation"
                : type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
        return "is declared as " + kind + names(type.getTypeParameters(), "<", ">");
    }

    /** Whether code in another package can have a subclass of it. */
    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors())
                                .anyMatch(made -> (made.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static Stream<Class<?>> ours(Class<?> type) {
        return Stream.concat(Stream.of(type), supertypes(type)).filter(JavaSurface::isOurs);
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("io.lotwheel.");
    }

    private static <M extends Member> Stream<M> visible(Class<?> type, M[] members) {
        int wanted = Modifier.PUBLIC | (isOpen(type) ? Modifier.PROTECTED : 0);
        return Arrays.stream(members).filter(member -> (member.getModifiers() & wanted) != 0 && !member.isSynthetic());
    }

    /** Those that every object or enum has are left out. */
    private static Stream<Method> methods(Class<?> type) {
        return ours(type)
                .flatMap(owner -> visible(type, owner.getDeclaredMethods()))
                .filter(method -> !signature(method.getName(), method)
                        .matches("(toString|hashCode)\\(\\)|equals\\(java\\.lang\\.Object\\)"));
    }

    private static String constructor(Constructor<?> constructor) {
        return access(constructor) + signature("new", constructor);
    }

    private static String field(Field field) {
        return access(field) + (Modifier.isFinal(field.getModifiers()) ? "" : "settable ") + field.getName() + ": "
                + field.getGenericType().getTypeName();
    }

    private static Stream<String> method(Class<?> type, Method method) {
        String signature = signature(method.getName(), method);
        boolean overridable = isOpen(type) && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0;
        boolean demanded = overridable
                && Modifier.isAbstract(method.getModifiers())
                && Modifier.isAbstract(type.getModifiers())
                && method.getDefaultValue() == null;
        return Stream.of(
                        access(method) + signature + ": "
                                + method.getGenericReturnType().getTypeName(),
                        overridable ? "can override " + signature : null,
                        demanded ? Surface.DEMAND + signature : null)
                .filter(Objects::nonNull);
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static String signature(String name, Executable called) {
        return name + "(" + names(called.getGenericParameterTypes(), "", called.isVarArgs() ? "..." : "") + ")"
                + names(called.getGenericExceptionTypes(), " throws ", "");
    }

    private static String names(Type[] types, String before, String after) {
        return types.length == 0
                ? ""
                : Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
    }
}
