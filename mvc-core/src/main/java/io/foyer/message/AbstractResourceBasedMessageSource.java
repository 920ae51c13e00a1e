package io.foyer.message;

import io.foyer.core.internal.LogText;
import io.foyer.io.Resource;
import io.foyer.message.internal.PropertyFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Messages in properties files such as {@code messages_de.properties}, named by base names.
 *
 * <p>Files are UTF-8 unless they have a byte-order mark or an encoding is set. Earlier base names
 * win over later ones. A file that cannot be decoded gives an {@link UncheckedIOException} that
 * names it.
 */
public abstract class AbstractResourceBasedMessageSource extends AbstractMessageSource {

  /** Clients choose locales, so only so many are remembered. */
  private static final int MAX_LOCALES = 256;

  private record Bundle(long modified, Properties texts) {}

  /** The files to search for one locale, in order. */
  private record Chain(long madeAt, List<Properties> files) {}

  private final Set<String> basenames = new LinkedHashSet<>();
  private final Map<String, Bundle> bundles = new ConcurrentHashMap<>();
  private final Map<Locale, Chain> chains = new ConcurrentHashMap<>();
  private final Set<String> reportedMissing = ConcurrentHashMap.newKeySet();
  private @Nullable Charset encoding;
  private @Nullable Locale defaultLocale;
  private boolean fallbackToSystemLocale = true;
  private long cacheMillis = -1;

  AbstractResourceBasedMessageSource() {}

  public void setBasename(String basename) {
    setBasenames(basename);
  }

  public void setBasenames(String... basenames) {
    this.basenames.clear();
    addBasenames(basenames);
  }

  public void addBasenames(String... basenames) {
    for (String basename : basenames) {
      this.basenames.add(basename.strip());
    }
    clearCache();
  }

  public Set<String> getBasenameSet() {
    return Collections.unmodifiableSet(basenames);
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public void setDefaultEncoding(@Nullable String defaultEncoding) {
    this.encoding = defaultEncoding == null ? null : Charset.forName(defaultEncoding.strip());
    clearCache();
  }

  /** Sets whether the JVM's locale is tried before the file without a locale. By default it is. */
  public void setFallbackToSystemLocale(boolean fallbackToSystemLocale) {
    this.fallbackToSystemLocale = fallbackToSystemLocale;
    clearCache();
  }

  /** Sets the locale to try before the file without a locale, in place of the JVM's. */
  public void setDefaultLocale(@Nullable Locale defaultLocale) {
    this.defaultLocale = defaultLocale;
    clearCache();
  }

  /**
   * Sets how long to wait before checking files for changes. Negative, the default, is for ever.
   */
  public void setCacheSeconds(int cacheSeconds) {
    setCacheMillis(cacheSeconds * 1000L);
  }

  /** Does the same as {@link #setCacheSeconds}, in milliseconds. */
  public void setCacheMillis(long cacheMillis) {
    this.cacheMillis = cacheMillis;
  }

  /** Forgets all files, so that they are read again. */
  public void clearCache() {
    bundles.clear();
    chains.clear();
  }

  @Override
  protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
    for (Properties file : chain(locale).files) {
      String text = file.getProperty(code);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    String text = resolveCodeWithoutArguments(code, locale);
    return text == null ? null : createMessageFormat(text, locale);
  }

  /** The file for a base name with its locale suffix; it need not exist. */
  abstract Resource locate(String name);

  /**
   * Whether the fallback locale fills gaps in a locale's own files, not only stands in for them.
   */
  abstract boolean mergesFallback();

  @Nullable Charset encodingOf(String name) {
    return encoding;
  }

  int cachedLocales() {
    return chains.size();
  }

  private Chain chain(Locale locale) {
    Chain chain = chains.get(locale);
    if (chain == null
        || (cacheMillis >= 0 && System.currentTimeMillis() - chain.madeAt >= cacheMillis)) {
      List<Properties> files = new ArrayList<>();
      for (String basename : basenames) {
        files.addAll(files(basename, locale));
      }
      chain = new Chain(System.currentTimeMillis(), files);
      if (chains.size() >= MAX_LOCALES) {
        chains.clear();
      }
      chains.put(locale, chain);
    }
    return chain;
  }

  private List<Properties> files(String basename, Locale locale) {
    List<Properties> files = new ArrayList<>();
    addLocalized(basename, locale, files);
    Locale fallback =
        defaultLocale != null ? defaultLocale : fallbackToSystemLocale ? Locale.getDefault() : null;
    if (fallback != null
        && (mergesFallback() || (files.isEmpty() && !locale.equals(Locale.ROOT)))) {
      addLocalized(basename, fallback, files);
    }
    add(basename, files);
    if (files.isEmpty() && reportedMissing.add(basename)) {
      LoggerFactory.getLogger(getClass())
          .warn(
              "The base name \"{}\" has no messages for the locale {}, and there is no {}.",
              basename,
              LogText.of(locale.toString()),
              locate(basename).getDescription());
    }
    return files;
  }

  private void addLocalized(String basename, Locale locale, List<Properties> files) {
    ResourceBundle.Control rules =
        ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
    for (Locale candidate : rules.getCandidateLocales(basename, locale)) {
      String suffix = rules.toBundleName("", candidate);
      // A locale can hold any text, and must not become a path.
      if (suffix.matches("[\\w-]{1,40}")) {
        add(basename + suffix, files);
      }
    }
  }

  private void add(String name, List<Properties> files) {
    Bundle bundle = bundles.get(name);
    if (bundle == null || cacheMillis >= 0) {
      Resource resource = locate(name);
      if (!resource.exists()) {
        return;
      }
      long modified = modified(resource);
      if (bundle == null || modified <= 0 || modified != bundle.modified) {
        try {
          bundle =
              new Bundle(
                  modified,
                  PropertyFiles.read(
                      resource.getInputStream(), name + ".properties", encodingOf(name)));
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
        bundles.put(name, bundle);
      }
    }
    files.add(bundle.texts);
  }

  private static long modified(Resource resource) {
    try {
      return resource.lastModified();
    } catch (IOException unknown) {
      return -1;
    }
  }
}
