package io.foyer.bind;

import io.foyer.annotation.BindParam;
import io.foyer.bind.internal.BindingPlan;
import io.foyer.convert.DefaultConversionService;
import io.foyer.convert.TypeDescriptor;
import io.foyer.core.internal.Settings;
import io.foyer.http.MultipartFile;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Form beans and helpers that the binding tests share. */
final class Forms {

  private Forms() {}

  enum Role {
    USER;

    @SuppressWarnings("ImmutableEnumChecker")
    String label = "user";

    public void setLabel(String label) {
      this.label = label;
    }
  }

  public static class Address {
    String city;
    int zip;
    Address next;

    public String getCity() {
      return city;
    }

    public void setCity(String city) {
      this.city = city;
    }

    public int getZip() {
      return zip;
    }

    public void setZip(int zip) {
      this.zip = zip;
    }

    public Address getNext() {
      return next;
    }

    public void setNext(Address next) {
      this.next = next;
    }
  }

  public record Point(int x, int y) {}

  public static class Student {
    String name;
    int age;
    Boolean active;
    Address address;
    List<Address> homes;
    Address[] trips;
    List<String> tags;
    Map<Integer, String> notes;
    Map<String, List<Address>> offices;
    List<List<Integer>> grid;
    Set<Integer> ids;
    Date joined;
    Role role;
    Point point;
    MultipartFile photo;
    List<MultipartFile> papers;
    ClassLoader loader;
    Class<?> kind;
    Object anything;

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getAge() {
      return age;
    }

    public void setAge(int age) {
      this.age = age;
    }

    public Boolean getActive() {
      return active;
    }

    public void setActive(Boolean active) {
      this.active = active;
    }

    public Address getAddress() {
      return address;
    }

    public void setAddress(Address address) {
      this.address = address;
    }

    public List<Address> getHomes() {
      return homes;
    }

    public void setHomes(List<Address> homes) {
      this.homes = homes;
    }

    public Address[] getTrips() {
      return trips;
    }

    public void setTrips(Address[] trips) {
      this.trips = trips;
    }

    public List<String> getTags() {
      return tags;
    }

    public void setTags(List<String> tags) {
      this.tags = tags;
    }

    public Map<Integer, String> getNotes() {
      return notes;
    }

    public void setNotes(Map<Integer, String> notes) {
      this.notes = notes;
    }

    public Map<String, List<Address>> getOffices() {
      return offices;
    }

    public void setOffices(Map<String, List<Address>> offices) {
      this.offices = offices;
    }

    public List<List<Integer>> getGrid() {
      return grid;
    }

    public void setGrid(List<List<Integer>> grid) {
      this.grid = grid;
    }

    public Set<Integer> getIds() {
      return ids;
    }

    public void setIds(Set<Integer> ids) {
      this.ids = ids;
    }

    public Date getJoined() {
      return joined;
    }

    public void setJoined(Date joined) {
      this.joined = joined;
    }

    public Role getRole() {
      return role;
    }

    public void setRole(Role role) {
      this.role = role;
    }

    public Point getPoint() {
      return point;
    }

    public void setPoint(Point point) {
      this.point = point;
    }

    public MultipartFile getPhoto() {
      return photo;
    }

    public void setPhoto(MultipartFile photo) {
      this.photo = photo;
    }

    public List<MultipartFile> getPapers() {
      return papers;
    }

    public void setPapers(List<MultipartFile> papers) {
      this.papers = papers;
    }

    public ClassLoader getLoader() {
      return loader;
    }

    public void setLoader(ClassLoader loader) {
      this.loader = loader;
    }

    public Class<?> getKind() {
      return kind;
    }

    public void setKind(Class<?> kind) {
      this.kind = kind;
    }

    public Object getAnything() {
      return anything;
    }

    public void setAnything(Object anything) {
      this.anything = anything;
    }

    public void setCode(String code) {
      throw new IllegalArgumentException("no " + code);
    }
  }

  public record Order(
      String name,
      int count,
      @BindParam("first-name") String first,
      Point point,
      List<Point> route,
      Map<Integer, Integer> scores,
      Optional<String> note,
      Address address) {}

  /** A query string as a servlet container hands it over. */
  static Map<String, String[]> values(String query) {
    Map<String, String[]> values = new LinkedHashMap<>();
    for (String pair : query.split("&", -1)) {
      String[] parts = pair.split("=", 2);
      String[] known = values.getOrDefault(parts[0], new String[0]);
      String[] all = Arrays.copyOf(known, known.length + 1);
      all[known.length] = parts[1];
      values.put(parts[0], all);
    }
    return values;
  }

  static BindingPlan plan(Class<?> type) {
    return BindingPlan.of(
        TypeDescriptor.valueOf(type), new DefaultConversionService(), Settings.DEFAULTS);
  }

  static List<String> errors(DataBinder binder) {
    return binder.getBindingResult().getFieldErrors().stream()
        .map(e -> e.getField() + " " + e.getCode() + " " + e.getRejectedValue())
        .toList();
  }
}
