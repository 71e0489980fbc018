package dev.kofn.study.estimate;

import dev.kofn.dependence.DependenceModel;
import dev.kofn.model.Dependence;
import dev.kofn.model.InputException;
import dev.kofn.model.Scenario;
import dev.kofn.support.Spelling;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's own dependence models that some scenarios use, packed for other machines. */
public final class OwnModels implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String BUILT_IN = DependenceModel.class.getPackageName() + ".models";

  private final List<Packed> packed = new ArrayList<>();
  private final Set<String> code = new LinkedHashSet<>();

  private OwnModels() {}

  /** A model as its serialized state, or with none as the class to construct. */
  private record Packed(String className, byte @Nullable [] state) implements Serializable {}

  /**
   * Packs the models that the scenarios name. Given ones take precedence over the class path's.
   *
   * @throws InputException if a model would not be the same on another machine
   */
  public static OwnModels usedBy(List<Scenario> scenarios, List<DependenceModel> given) {
    Map<String, DependenceModel> known = new LinkedHashMap<>();
    ServiceLoader.load(DependenceModel.class, DependenceModel.class.getClassLoader())
        .forEach(model -> known.put(model.name(), model));
    given.forEach(model -> known.put(model.name(), model));
    OwnModels own = new OwnModels();
    scenarios.stream()
        .flatMap(scenario -> scenario.contrasts().stream())
        .flatMap(contrast -> contrast.models().stream())
        .map(Dependence::model)
        .distinct()
        .flatMap(name -> Stream.ofNullable(known.get(name)))
        .filter(model -> given.contains(model) || !isBuiltIn(model))
        .forEach(model -> own.add(model, given.contains(model)));
    return own;
  }

  /** The jars and folders that hold the models' classes. */
  public List<Path> code() {
    return code.stream().map(Path::of).toList();
  }

  /** Makes the models again, from the classes that the loader has. */
  public List<DependenceModel> unpack(ClassLoader loader) {
    return packed.stream().map(model -> unpack(model, loader)).toList();
  }

  private static DependenceModel unpack(Packed model, ClassLoader loader) {
    try {
      if (model.state() != null) {
        try (ObjectInputStream in = reader(new ByteArrayInputStream(model.state()), loader)) {
          return (DependenceModel) in.readObject();
        }
      }
      Constructor<?> constructor =
          Class.forName(model.className(), true, loader).getDeclaredConstructor();
      constructor.setAccessible(true);
      return (DependenceModel) constructor.newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new InputException(model.className() + " cannot be made on another machine: " + e);
    }
  }

  private static ObjectInputStream reader(InputStream bytes, ClassLoader loader)
      throws IOException {
    return new ObjectInputStream(bytes) {
      @Override
      protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
        return Class.forName(type.getName(), false, loader);
      }
    };
  }

  private static boolean isBuiltIn(DependenceModel model) {
    return model.getClass().getPackageName().equals(BUILT_IN);
  }

  private void add(DependenceModel model, boolean given) {
    // ServiceLoader used the constructor too, so it gives the same model anywhere.
    boolean constructed = !given || (!(model instanceof Serializable) && isStateless(model));
    Packed travelling = new Packed(model.getClass().getName(), constructed ? null : state(model));
    if (!isBuiltIn(model)) {
      code.add(source(model).toString());
    }
    // A model that cannot be made again should fail now, and not in the middle of the run.
    unpack(travelling, model.getClass().getClassLoader());
    packed.add(travelling);
  }

  private static boolean isStateless(DependenceModel model) {
    return Stream.<Class<?>>iterate(model.getClass(), Objects::nonNull, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .allMatch(field -> Modifier.isStatic(field.getModifiers()));
  }

  private static byte[] state(DependenceModel model) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    } catch (NotSerializableException e) {
      throw refusal(model, "it has fields, and " + e.getMessage() + " is not Serializable");
    } catch (IOException e) {
      throw refusal(model, "it cannot be serialized: " + e.getMessage());
    }
    return bytes.toByteArray();
  }

  private static Path source(DependenceModel model) {
    CodeSource source = model.getClass().getProtectionDomain().getCodeSource();
    try {
      if (source != null
          && source.getLocation() != null
          && source.getLocation().getProtocol().equals("file")
          && !source.getLocation().getPath().endsWith(".java")) {
        return Path.of(source.getLocation().toURI());
      }
    } catch (URISyntaxException e) {
      throw refusal(model, "the path of its class is not valid: " + e.getInput());
    }
    throw refusal(model, "its class is in no jar or folder; compile it into one");
  }

  private static InputException refusal(DependenceModel model, String cause) {
    return new InputException(
        "the model " + Spelling.quote(model.name()) + " cannot be sent to Spark: " + cause);
  }
}
