package dev.tessera.paper.link;

import static dev.tessera.paper.link.ClassPath.has;
import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PROTECTED;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Resolves what a class's code names, as the JVM does when that code first runs. */
record References(ClassPath server, Findings findings, ClassNode user) {
    void check() {
        user.fields.forEach(field -> type(Type.getType(field.desc)));
        for (MethodNode method : user.methods) {
            type(Type.getType(method.desc));
            method.tryCatchBlocks.stream().filter(block -> block.type != null).forEach(block -> named(block.type));
            method.instructions.forEach(this::instruction);
        }
    }

    /** Empty when the class is missing, and also when it is the JDK's, which the compiler has checked. */
    Optional<ClassNode> named(String name) {
        if (name.startsWith("[")) {
            type(Type.getType(name));
            return Optional.empty();
        }
        if (name.startsWith("java/")) {
            return Optional.empty();
        }
        Optional<ClassNode> found = server.find(name);
        findings.check("classes", name, found.isPresent(), "is missing");
        found.filter(type -> !ours(name))
                .ifPresent(type -> findings.check("classes", name, has(type.access, ACC_PUBLIC), "is not public"));
        return found;
    }

    private void instruction(AbstractInsnNode any) {
        if (any instanceof MethodInsnNode call) {
            call(call.owner, call.name, call.desc, call.itf, call.getOpcode() == Opcodes.INVOKESTATIC);
        } else if (any instanceof FieldInsnNode field) {
            field(field.owner, field.name, field.desc, field.getOpcode() <= Opcodes.PUTSTATIC);
        } else if (any instanceof TypeInsnNode use) {
            named(use.desc)
                    .filter(type -> use.getOpcode() == Opcodes.NEW)
                    .ifPresent(type ->
                            findings.check("classes", type.name, !has(type.access, ACC_ABSTRACT), "is abstract"));
        } else if (any instanceof MultiANewArrayInsnNode array) {
            type(Type.getType(array.desc));
        } else if (any instanceof LdcInsnNode load) {
            constant(load.cst);
        } else if (any instanceof InvokeDynamicInsnNode site) {
            type(Type.getType(site.desc));
            for (Object argument : site.bsmArgs) {
                constant(argument);
            }
            if (site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
                call(
                        Type.getReturnType(site.desc).getInternalName(),
                        site.name,
                        site.bsmArgs[0].toString(),
                        true,
                        false);
            }
        }
    }

    private void constant(Object value) {
        if (value instanceof Type type) {
            type(type);
        } else if (value instanceof Handle handle && handle.getTag() > Opcodes.H_PUTSTATIC) {
            boolean isStatic = handle.getTag() == Opcodes.H_INVOKESTATIC;
            call(handle.getOwner(), handle.getName(), handle.getDesc(), handle.isInterface(), isStatic);
        }
    }

    private void type(Type type) {
        switch (type.getSort()) {
            case Type.OBJECT -> named(type.getInternalName());
            case Type.ARRAY -> type(type.getElementType());
            case Type.METHOD -> {
                type(type.getReturnType());
                for (Type argument : type.getArgumentTypes()) {
                    type(argument);
                }
            }
            default -> {}
        }
    }

    private void call(String owner, String name, String descriptor, boolean onInterface, boolean isStatic) {
        type(Type.getType(descriptor));
        named(owner).ifPresent(type -> {
            String subject = owner + "." + name + descriptor;
            boolean sameKind = has(type.access, ACC_INTERFACE) == onInterface;
            findings.check("methods", subject, sameKind, "is called on the wrong kind of type");
            member(
                    "methods",
                    type,
                    subject,
                    server.method(type, name, descriptor).map(found -> found.access),
                    isStatic);
        });
    }

    private void field(String owner, String name, String descriptor, boolean isStatic) {
        type(Type.getType(descriptor));
        named(owner).ifPresent(type -> {
            Optional<Integer> access = server.field(type, name, descriptor).map(found -> found.access);
            member("fields", type, owner + "." + name, access, isStatic);
        });
    }

    private void member(String kind, ClassNode owner, String subject, Optional<Integer> found, boolean isStatic) {
        findings.check(kind, subject, found.isPresent(), "is missing");
        found.ifPresent(access -> {
            findings.check(kind, subject, has(access, ACC_STATIC) == isStatic, "differs in being static");
            boolean inherited =
                    has(access, ACC_PROTECTED) && server.lineage(user).contains(owner);
            findings.check(kind, subject, ours(owner.name) || has(access, ACC_PUBLIC) || inherited, "is not public");
        });
    }

    static boolean ours(String name) {
        return name.startsWith("dev/tessera/");
    }
}
