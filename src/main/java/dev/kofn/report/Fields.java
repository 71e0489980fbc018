package dev.kofn.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a result's records, as their Jackson annotations name and choose them.
 *
 * <p>Jackson's own mapper, which reads them back, takes a fifth of a launch to start. A test holds
 * the two to the same fields.
 */
final class Fields {
  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return Layout.of(type);
        }
      };

  private Fields() {}

  /** A record as a map or a list of its values, an enum as its word, and anything else as it is. */
  static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Record record) {
      Layout layout = LAYOUTS.get(record.getClass());
      Map<String, @Nullable Object> values = new LinkedHashMap<>();
      layout.putAll(record, values);
      return layout.isArray() ? new ArrayList<>(values.values()) : values;
    }
    return value instanceof Enum<?> ? value.toString() : value;
  }

  private record Layout(List<Field> fields, boolean isArray) {
    static Layout of(Class<?> type) {
      List<Field> fields = new ArrayList<>();
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(Field.of(component.getAccessor()));
      }
      JsonFormat format = type.getAnnotation(JsonFormat.class);
      return new Layout(fields, format != null && format.shape() == JsonFormat.Shape.ARRAY);
    }

    void putAll(Object record, Map<String, @Nullable Object> values) {
      for (Field field : fields) {
        Object value = field.valueIn(record);
        if (field.unwrapped() && value != null) {
          LAYOUTS.get(value.getClass()).putAll(value, values);
        } else if (field.includes(value)) {
          values.put(field.name(), value);
        }
      }
    }
  }

  private record Field(String name, Method accessor, Include inclusion, boolean unwrapped) {
    static Field of(Method accessor) {
      JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
      JsonInclude own = accessor.getAnnotation(JsonInclude.class);
      JsonInclude rule =
          own == null ? accessor.getDeclaringClass().getAnnotation(JsonInclude.class) : own;
      return new Field(
          renamed == null ? snakeCase(accessor.getName()) : renamed.value(),
          accessor,
          rule == null ? Include.ALWAYS : rule.value(),
          accessor.isAnnotationPresent(JsonUnwrapped.class));
    }

    @Nullable Object valueIn(Object record) {
      try {
        return accessor.invoke(record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("the records of a result are public", e);
      }
    }

    boolean includes(@Nullable Object value) {
      return switch (inclusion) {
        case ALWAYS -> true;
        case NON_NULL -> value != null;
        case NON_EMPTY -> !isEmpty(value);
        case NON_DEFAULT -> !isEmpty(value) && !Boolean.FALSE.equals(value);
        default -> throw new IllegalStateException(inclusion + " is not handled, at " + accessor);
      };
    }
  }

  private static boolean isEmpty(@Nullable Object value) {
    return value == null
        || (value instanceof Collection<?> items && items.isEmpty())
        || (value instanceof Map<?, ?> entries && entries.isEmpty());
  }

  private static String snakeCase(String camelCase) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < camelCase.length(); i++) {
      char letter = camelCase.charAt(i);
      name.append(Character.isUpperCase(letter) ? "_" : "").append(Character.toLowerCase(letter));
    }
    return name.toString();
  }
}
