package org.toroa.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What other people's Java can name, a line for each thing. Run it with a release's jars to list that release's. */
final class JavaApi {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.toroa");

    private JavaApi() {}

    public static void main(String[] arguments) {
        types().stream().flatMap(JavaApi::lines).sorted().distinct().forEach(System.out::println);
    }

    /** Public, and not marked internal. buf guards the generated classes. */
    static List<Class<?>> types() {
        return CLASSES.stream()
                .filter(type -> !type.getName().matches("org\\.toroa\\.(proto|broker\\.test)\\..*"))
                .<Class<?>>map(JavaClass::reflect)
                .filter(JavaApi::isPromised)
                .toList();
    }

    private static boolean isPromised(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !type.isAnnotationPresent(API.class)
                && !type.getPackage().isAnnotationPresent(API.class)
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    static Stream<String> lines(Class<?> type) {
        String form = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        return Stream.of(
                        Stream.of("is " + form),
                        Stream.of("can be extended")
                                .filter(any -> !Modifier.isFinal(type.getModifiers()) && !type.isSealed()),
                        Stream.concat(
                                        Stream.ofNullable(type.getGenericSuperclass()),
                                        Stream.of(type.getGenericInterfaces()))
                                .filter(above ->
                                        !List.of(Object.class, Record.class).contains(above))
                                .map(above -> "extends " + above.getTypeName()),
                        Stream.of(type.getFields()).filter(JavaApi::isOurs).map(JavaApi::field),
                        Stream.of(type.getConstructors()).map(made -> "new" + signature(made)),
                        Stream.of(type.getMethods()).filter(JavaApi::isOurs).map(JavaApi::method),
                        Stream.of(type.getMethods())
                                .filter(method -> isOurs(method) && Modifier.isAbstract(method.getModifiers()))
                                .map(method -> "demands " + method(method)))
                .flatMap(lines -> lines)
                .map(line -> (type.getName() + " " + line).replaceAll("org\\.toroa\\.|java\\.(lang|util)\\.", ""));
    }

    private static boolean isOurs(Member member) {
        return member.getDeclaringClass().getName().startsWith("org.toroa.")
                && !member.getDeclaringClass().getName().startsWith("org.toroa.proto.")
                && !member.isSynthetic()
                && !List.of("equals", "hashCode", "toString").contains(member.getName());
    }

    private static String field(Field field) {
        return (Modifier.isStatic(field.getModifiers()) ? "static " : "")
                + field.getGenericType().getTypeName() + " " + field.getName();
    }

    private static String method(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + signature(method);
    }

    private static String signature(Executable called) {
        return "(" + names(called.getGenericParameterTypes()) + (called.isVarArgs() ? "..." : "") + ")"
                + (called.getExceptionTypes().length == 0 ? "" : " throws " + names(called.getGenericExceptionTypes()));
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
