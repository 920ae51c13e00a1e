/** JSTL views, and the tag libraries {@code foyer.tags} and {@code foyer.tags.form}. */
module io.foyer.jsp {
  requires transitive io.foyer;
  requires jakarta.servlet.jsp;
  requires jakarta.servlet.jsp.jstl;
  requires static org.jspecify;

  exports io.foyer.jsp;

  // Compiled pages create the tags. Opening allows that at run time without making them API.
  opens io.foyer.jsp.internal;
  opens io.foyer.jsp.internal.form;
}
