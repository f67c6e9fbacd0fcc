@import java.util.List
@param List<Table.Column> columns
@param List<Table.Cell> row
@for(int i = 0; i < row.size(); i++)
    !{String span = i == row.size() - 1 && row.size() < columns.size() ? Integer.toString(columns.size() - i) : null;}
    <td class="${row.get(i).styleIn(columns.get(i))}" data-key="${row.get(i).key()}" colspan="${span}">${row.get(i).text()}</td>
@endfor
