package dev.tessera.paper.link;

import static dev.tessera.paper.link.ClassPath.has;
import static org.objectweb.asm.Opcodes.ACC_ANNOTATION;
import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Compares a header with the real type. This finds what leaves no reference in the jar: an inlined constant, a method
 * that was meant to override, a conversion to a supertype, an annotation that the compiler dropped.
 */
record Header(ClassPath server, Findings findings, ClassNode header) {
    private static final int KIND = ACC_INTERFACE | ACC_ENUM | ACC_ANNOTATION;

    void check() {
        Optional<ClassNode> found = server.find(header.name);
        findings.check("headers", header.name, found.isPresent(), "is missing");
        found.ifPresent(this::compare);
    }

    private void compare(ClassNode real) {
        findings.check(
                "headers", header.name, (header.access & KIND) == (real.access & KIND), "is another kind of type");
        boolean sameRetention = Declarations.retention(header).equals(Declarations.retention(real));
        findings.check("headers", header.name, sameRetention, "has another retention");
        List<String> supertypes =
                server.lineage(real).stream().map(type -> type.name).toList();
        Stream.concat(Stream.of(header.superName), header.interfaces.stream()).forEach(parent -> {
            findings.check("headers", header.name, supertypes.contains(parent), "is not a " + parent);
        });
        for (MethodNode method : header.methods) {
            // The compiler adds constructors to a header, and one that is called is a reference like any other.
            if (has(method.access, ACC_PUBLIC) && !method.name.equals("<init>")) {
                boolean same = server.method(real, method.name, method.desc)
                        .filter(other -> has(other.access, ACC_STATIC) == has(method.access, ACC_STATIC))
                        .filter(other -> Objects.deepEquals(other.annotationDefault, method.annotationDefault))
                        .isPresent();
                findings.check("header members", header.name + "." + method.name + method.desc, same, "differs");
            }
        }
        for (FieldNode field : header.fields) {
            if (has(field.access, ACC_PUBLIC)) {
                boolean same = server.field(real, field.name, field.desc)
                        .filter(other -> Objects.equals(other.value, field.value))
                        .isPresent();
                String kind = field.value == null ? "header members" : "inlined constants";
                findings.check(kind, header.name + "." + field.name, same, "differs");
            }
        }
    }
}
