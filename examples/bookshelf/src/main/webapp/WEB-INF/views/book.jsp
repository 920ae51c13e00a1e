<%@ include file="prelude.jspf" %>
<ui:page title="${book.title}">
  <article class="book">
    <ui:cover book="${book}"/>
    <div>
      <a href="<f:url value='/'/>"><f:message code="shelf.all"/></a>
      <h1><c:out value="${book.title}"/></h1>
      <p class="author"><c:out value="${book.author}"/></p>
      <p class="quiet"><f:message code="book.published" arguments="${book.published}"/></p>
      <p class="text"><c:out value="${book.summary}"/></p>
      <div class="actions">
        <a class="button primary" href="<f:url value='/manage/books/${book.id}'/>"><f:message code="book.edit"/></a>
        <c:if test="${not empty book.coverId}">
          <a class="button" href="<f:url value='/books/${book.id}/cover'/>"><f:message code="book.download"/></a>
        </c:if>
        <c:if test="${not empty sessionScope.user}">
          <details>
            <summary class="button"><f:message code="book.delete"/></summary>
            <form:form id="delete" servletRelativeAction="/manage/books/${book.id}/delete" cssClass="alert">
              <p><f:message code="book.delete.question"/></p>
              <button class="button danger"><f:message code="book.delete.confirm"/></button>
            </form:form>
          </details>
        </c:if>
      </div>
    </div>
  </article>
</ui:page>
