<%@ tag description="A book's uploaded cover, or else a cloth binding" body-content="empty" trimDirectiveWhitespaces="true" %>
<%@ attribute name="book" required="true" type="com.example.bookshelf.domain.Book" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="f" uri="foyer.tags" %>
<div class="cover cloth-${book.id % 7}" aria-hidden="true">
  <c:choose>
    <c:when test="${empty book.coverId}">
      <div class="stamp">
        <b><c:out value="${book.title}"/></b>
        <span><c:out value="${book.author}"/></span>
      </div>
    </c:when>
    <c:otherwise>
      <img src="<f:url value='/books/${book.id}/cover'/>" alt="">
    </c:otherwise>
  </c:choose>
</div>
