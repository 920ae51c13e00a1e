<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" session="false" %>
<p>note=${note} id=${id}</p>
