package io.foyer.bind;

import org.jspecify.annotations.Nullable;

/**
 * The binder that {@code @InitBinder} methods configure. It adds two conventions of HTML forms:
 * {@code _name} empties a field that was not sent, as happens with a cleared checkbox, and {@code
 * !name} gives it a default.
 */
public class WebDataBinder extends DataBinder {

  public static final String DEFAULT_FIELD_MARKER_PREFIX = "_";
  public static final String DEFAULT_FIELD_DEFAULT_PREFIX = "!";

  public WebDataBinder(@Nullable Object target) {
    this(target, DEFAULT_OBJECT_NAME);
  }

  public WebDataBinder(@Nullable Object target, String objectName) {
    super(target, objectName);
    rules.markerPrefix = DEFAULT_FIELD_MARKER_PREFIX;
    rules.defaultPrefix = DEFAULT_FIELD_DEFAULT_PREFIX;
  }

  /** Sets the prefix of markers; null turns them off. */
  public void setFieldMarkerPrefix(@Nullable String fieldMarkerPrefix) {
    rules.markerPrefix = fieldMarkerPrefix;
  }

  public @Nullable String getFieldMarkerPrefix() {
    return rules.markerPrefix;
  }

  /** Sets the prefix of defaults; null turns them off. */
  public void setFieldDefaultPrefix(@Nullable String fieldDefaultPrefix) {
    rules.defaultPrefix = fieldDefaultPrefix;
  }

  public @Nullable String getFieldDefaultPrefix() {
    return rules.defaultPrefix;
  }

  /** Sets whether a file input that was left empty replaces a field's value. By default it does. */
  public void setBindEmptyMultipartFiles(boolean bindEmptyMultipartFiles) {
    rules.skipsEmptyUploads = !bindEmptyMultipartFiles;
  }
}
