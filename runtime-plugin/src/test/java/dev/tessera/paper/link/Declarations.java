package dev.tessera.paper.link;

import static dev.tessera.paper.link.ClassPath.has;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.List;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Checks what a class extends, overrides and is annotated with. */
record Declarations(ClassPath server, Findings findings, References references, ClassNode type) {
    void check() {
        references.named(type.superName).ifPresent(parent -> {
            boolean open = !has(parent.access, ACC_FINAL | ACC_INTERFACE);
            findings.check("classes", parent.name, open, "cannot be extended");
        });
        for (String name : type.interfaces) {
            references.named(name).ifPresent(parent -> {
                findings.check("classes", name, has(parent.access, ACC_INTERFACE), "is not an interface");
            });
        }
        List<ClassNode> lineage = server.lineage(type);
        for (ClassNode parent : lineage) {
            if (!References.ours(parent.name) && !parent.name.startsWith("java/")) {
                parent.methods.stream()
                        .filter(method ->
                                !has(method.access, ACC_STATIC | ACC_PRIVATE) && !method.name.equals("<init>"))
                        .forEach(method -> inherited(lineage, method));
            }
        }
        for (MethodNode method : type.methods) {
            annotations(method, method.visibleAnnotations, true);
            annotations(method, method.invisibleAnnotations, false);
        }
    }

    private void inherited(List<ClassNode> lineage, MethodNode method) {
        String subject = type.name + "." + method.name + method.desc;
        if (hasBody(type, method)) {
            findings.check("overrides", subject, !has(method.access, ACC_FINAL), "overrides a final method");
        } else if (has(method.access, ACC_ABSTRACT) && !has(type.access, ACC_ABSTRACT)) {
            boolean implemented = lineage.stream().anyMatch(parent -> hasBody(parent, method));
            findings.check("abstract methods", subject, implemented, "is not implemented");
        }
    }

    private static boolean hasBody(ClassNode owner, MethodNode like) {
        return owner.methods.stream()
                .anyMatch(own ->
                        own.name.equals(like.name) && own.desc.equals(like.desc) && !has(own.access, ACC_ABSTRACT));
    }

    private void annotations(MethodNode method, List<AnnotationNode> uses, boolean visible) {
        for (AnnotationNode use : uses == null ? List.<AnnotationNode>of() : uses) {
            // The JVM ignores an annotation whose class is absent, so only the server's own matter.
            if (use.desc.startsWith("Lorg/bukkit/")) {
                references.named(Type.getType(use.desc).getInternalName()).ifPresent(annotation -> {
                    boolean same = retention(annotation).equals("RUNTIME") == visible;
                    findings.check("annotations", annotation.name, same, "has another retention");
                    elements(annotation, use.values == null ? List.of() : use.values);
                });
            }
            if (use.desc.equals("Lorg/bukkit/event/EventHandler;")) {
                references
                        .named(Type.getArgumentTypes(method.desc)[0].getInternalName())
                        .ifPresent(this::event);
            }
        }
    }

    private void elements(ClassNode annotation, List<Object> namesAndValues) {
        for (int i = 0; i < namesAndValues.size(); i += 2) {
            Object name = namesAndValues.get(i);
            boolean declared = annotation.methods.stream().anyMatch(element -> element.name.equals(name));
            findings.check("annotations", annotation.name + "." + name, declared, "is missing");
            if (namesAndValues.get(i + 1) instanceof String[] constant) {
                references.named(Type.getType(constant[0]).getInternalName()).ifPresent(owner -> {
                    boolean present =
                            server.field(owner, constant[1], constant[0]).isPresent();
                    findings.check("fields", owner.name + "." + constant[1], present, "is missing");
                });
            }
        }
    }

    private void event(ClassNode event) {
        boolean listed = server.method(event, "getHandlerList", "()Lorg/bukkit/event/HandlerList;")
                .isPresent();
        findings.check("events", event.name, listed, "cannot be listened to");
    }

    static String retention(ClassNode annotation) {
        return (annotation.visibleAnnotations == null ? List.<AnnotationNode>of() : annotation.visibleAnnotations)
                .stream()
                        .filter(meta -> meta.desc.equals("Ljava/lang/annotation/Retention;"))
                        .map(meta -> ((String[]) meta.values.get(1))[1])
                        .findFirst()
                        .orElse("CLASS");
    }
}
