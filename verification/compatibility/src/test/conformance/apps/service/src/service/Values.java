package service;

import jakarta.servlet.http.*;
import jakarta.validation.*;
import jakarta.validation.constraints.*;
import java.math.*;
import java.net.URI;
import java.nio.charset.*;
import java.time.*;
import java.util.*;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping("/values")
class Values {
  enum Level { LOW, HIGH, none }

  enum Size { S, M }

  record Range(int from, @DateTimeFormat(pattern = "dd/MM/yy") LocalDate day, List<Size> sizes, Inner inner) {}

  record Inner(String a, Integer b) {}

  @GetMapping("/numbers")
  String numbers(Integer i, Long l, Short s, Byte b, Double d, Float f, BigInteger big, Character c, Number n) {
    return Arrays.asList(i, l, s, b, d, f, big, c, n).toString();
  }

  @GetMapping("/times")
  String times(@RequestParam(required = false) Instant instant, @RequestParam(required = false) Duration duration, @RequestParam(required = false) Period period, @RequestParam(required = false) YearMonth month, @RequestParam(required = false) Year year, @RequestParam(required = false) MonthDay day, @RequestParam(required = false) ZoneId zone, @RequestParam(required = false) DayOfWeek weekday, @RequestParam(required = false) Month name) {
    return Arrays.asList(instant, duration, period, month, year, day, zone, weekday, name).toString();
  }

  @GetMapping("/iso")
  String iso(
      @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME) LocalDateTime local,
      @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME) OffsetDateTime offset,
      @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME) ZonedDateTime zoned,
      @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.TIME) LocalTime time,
      @RequestParam(required = false) @DateTimeFormat(iso = DateTimeFormat.ISO.DATE_TIME) Date date,
      @RequestParam(required = false) @DateTimeFormat(pattern = "yyyy-MM-dd", fallbackPatterns = "d.M.yyyy") LocalDate either,
      @RequestParam(required = false) @DateTimeFormat(pattern = "yyyyMMdd") List<LocalDate> days,
      @RequestParam(required = false) @DateTimeFormat(pattern = "yyyy-MM") YearMonth month) {
    return Arrays.asList(local, offset, zoned, time, date == null ? null : date.getTime(), either, days, month).toString();
  }

  @GetMapping("/formats")
  String formats(
      @RequestParam(required = false) @NumberFormat(pattern = "#,###.##") BigDecimal amount,
      @RequestParam(required = false) @NumberFormat(style = NumberFormat.Style.PERCENT) Double share,
      @RequestParam(required = false) @NumberFormat(style = NumberFormat.Style.CURRENCY) BigDecimal price,
      @RequestParam(required = false) @NumberFormat Integer count) {
    return Arrays.asList(amount, share, price, count).toString();
  }

  @GetMapping("/things")
  String things(@RequestParam(required = false) Locale tongue, URI uri, Currency currency, Charset charset, @RequestParam(required = false) TimeZone tz, @RequestParam(required = false) MediaType type) {
    return Arrays.asList(tongue, uri, currency, charset, tz == null ? null : tz.getID(), type).toString();
  }

  @GetMapping("/enums")
  String enums(Level level, Size size, @RequestParam(required = false) Set<Size> set, @RequestParam(required = false) Level[] levels, @RequestParam(required = false) EnumSet<Size> all) {
    return level + " " + size + " " + set + " " + Arrays.toString(levels) + " " + all;
  }

  @GetMapping("/many")
  String many(@RequestParam(required = false) int[] ints, @RequestParam(defaultValue = "1,2") List<Long> longs, @RequestParam(defaultValue = "") List<String> words, @RequestParam(required = false) SortedSet<String> sorted, @RequestParam(required = false) List<Boolean> flags) {
    return Arrays.toString(ints) + " " + longs + " " + words.size() + words + " " + sorted + " " + flags;
  }

  @GetMapping("/optional")
  String optional(Optional<Integer> n, @RequestParam Optional<String> s, @RequestParam Optional<List<Integer>> list, @RequestHeader("X-N") Optional<Long> header, @CookieValue Optional<String> c) {
    return n + " " + s + " " + list + " " + header + " " + c;
  }

  @GetMapping("/headers")
  String headers(@RequestHeader HttpHeaders all, @RequestHeader(value = "Accept", defaultValue = "none") String[] accept, @RequestHeader(value = "X-When", required = false) Instant when, @RequestHeader(value = "X-Two", required = false) String two) {
    return all.getAccept() + " " + all.getFirst("x-two") + " " + all.getAcceptCharset() + " " + all.getHost().getHostString() + " " + all.getIfUnmodifiedSince() + " " + Arrays.toString(accept) + " " + when + " " + two;
  }

  @GetMapping("/path/{a}/{b}")
  Map<String, String> path(@PathVariable Map<String, String> all) {
    return all;
  }

  @GetMapping("/rest/{*rest}")
  String rest(@PathVariable String rest) {
    return "[" + rest + "]";
  }

  @GetMapping("/range/{from}")
  Range range(Range range) {
    return range;
  }

  @RequestMapping("/form")
  String form(@RequestParam MultiValueMap<String, String> all) {
    return all.toString();
  }

  @PostMapping("/files")
  String files(@RequestParam Map<String, MultipartFile> byName, @RequestParam(required = false) Optional<MultipartFile> maybe, @RequestPart(required = false) String note, @RequestPart(required = false) Part part, @RequestParam(required = false) Integer n) {
    return byName.keySet() + " " + maybe.map(MultipartFile::getSize) + " " + note + " " + (part == null ? null : part.getSubmittedFileName()) + " " + n;
  }

  @PostMapping("/file-as")
  String fileAs(@RequestParam(required = false) byte[] bytes, @RequestParam(required = false) String text, @RequestPart(required = false) List<Inner> list) {
    return (bytes == null ? null : bytes.length) + " " + text + " " + list;
  }
}
