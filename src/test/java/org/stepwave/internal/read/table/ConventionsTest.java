package org.stepwave.internal.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stepwave.internal.read.Reading;

/** The tables of routing tools, and tables that only look like them. */
@Timeout(120)
class ConventionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id,source,target,cost,reverse_cost/1,1,2,5,6/2,2,3,-1,4/3,3,4,0,-1/4,4,5,-1,-1 | | 1>2 5, 2>1 6, 3>2 4, 3>4 0",
        "gid,length,source,target,cost,reverse_cost,cost_s,reverse_cost_s,one_way,oneway/1,9,1,2,0.5,-0.5,30,-30,1,YES | | 1>2 0.5",
        "gid,source,target,cost,reverse_cost,cost_s,reverse_cost_s/1,1,2,1,1,30,40/2,2,3,1,-1,7,-7 | --weight-column cost_s | 1>2 30, 2>1 40, 2>3 7",
        "source,target,cost,reverse_cost,length_m/1,2,1,1,80/2,3,-1,1,90 | --weight-column length_m | 1>2 80, 2>1 80, 3>2 90",
        "source,target,cost,reverse_cost/1,2,5,-1/2,3,1,1 | --weight-column none | 1>2 1, 2>3 1, 3>2 1",
        "source,target,reverse_cost/1,2,-1/2,3,5 | --weight-column none | 1>2 1, 2>3 1, 3>2 1",
        "source,target,cost,reverse_cost/1,2,5,-1/2,3,-1,4 | --undirected | 1>2 5, 2>1 5, 2>3 4, 3>2 4",
        "source,target,cost,reverse_cost/1,2,5,6/2,3,-1,4 | --convention none | 1>2 5, 2>3 -1",
        "id,source,target,cost/1,1,2,5/2,2,3,-1 | --convention pgrouting | 1>2 5",
        "id,source,target,cost/1,1,2,5/2,2,3,-1 | | ! --convention pgrouting",
        "source,target,cost/1,2,5/2,3,-1 | | 1>2 5, 2>3 -1"
      })
  void pgRoutingsNegativeCostsAreNoArcs(String lines, String options, String outcome)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "link_id,from_node_id,to_node_id,directed,length/1,1,2,TRUE,10/2,3,2,false,5 | | 1>2 10, 2>3 5, 3>2 5",
        "from_node_id,to_node_id,directed,length/1,2,1.0,10/3,2,0.0,5 | | 1>2 10, 2>3 5, 3>2 5",
        "pathway_id,from_stop_id,to_stop_id,pathway_mode,is_bidirectional,traversal_time/p,a,b,1,1,30/q,b,c,4,0,9 | | a>b 30, b>a 30, b>c 9",
        "oneway,u,v,length/,1,2,1/no,2,3,2/yes,3,4,3/-1,4,5,4 | | 1>2 1, 2>1 1, 2>3 2, 3>2 2, 3>4 3, 5>4 4",
        "highway,junction,oneway,u,v,length/motorway,,,1,2,1/primary,roundabout,,2,3,2/motorway,,no,3,4,3 | | 1>2 1, 2>3 2, 3>4 3, 4>3 3",
        "oneway,u,v,length/reversible,1,2,1 | | ! reversible",
        "oneway,source,target,length/B,1,2,1/F,2,3,2/T,3,4,3 | | 1>2 1, 2>1 1, 2>3 2, 4>3 3",
        "oneway,source,target,length/F,2,3,2/T,3,4,3 | | ! --convention geofabrik",
        "a_node,b_node,direction,distance/1,2,1,10/3,2,0,5/2,4,-1,7 | | 1>2 10, 2>3 5, 3>2 5, 4>2 7",
        "a_node,b_node,direction,distance,travel_time_ab,travel_time_ba/1,2,1,9,3,/3,2,0,9,4,5/2,4,-1,9,,6 | --weight-column travel_time | 1>2 3, 2>3 5, 3>2 4, 4>2 6",
        "Source,Target,Type,Weight/1,2,Directed,2/3,2,Undirected,1 | | 1>2 2, 2>3 1, 3>2 1",
        "from,to,weight,flow/1,2,5,forward/2,3,6,both/3,4,7,backward | --direction-column flow | 1>2 5, 2>3 6, 3>2 6, 4>3 7",
        "from,to,up,down/1,2,5,-3 | --weight-column up --reverse-weight-column down | 1>2 5, 2>1 -3",
        "oneway,u,v,length/no,1,2,1 | --direction-column none | 1>2 1",
        "oneway,u,v,length/no,1,2,1 | --convention none | 1>2 1"
      })
  void aRowSaysWhichWayItGoes(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "u,v,key,oneway,reversed,length/1,2,0,False,False,30/2,1,0,False,True,9/2,3,0,True,False,4 | | 1>2 30, 2>1 9, 2>3 4",
        "u,v,key,length,destination/1,2,0,100,North/2,3,0,50,North | | 1>2 100, 2>3 50",
        "u,v,key,oneway,length/1,2,0,False,30 | | ! --convention osm",
        "u,v,key,oneway,length/1,2,0,False,30 | --convention osm | 1>2 30, 2>1 30",
        "u,v,key,oneway,length/1,2,0,False,30 | --convention osmnx | 1>2 30"
      })
  void osmnxListsEachDirection(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "destination,origin,distance/2,1,4 | | 1>2 4",
        ":START_ID(Stop),cost:float,:END_ID(Stop),:TYPE/1,2.5,2,ROAD | | 1>2 2.5",
        ":START_ID(Person),:END_ID(City),cost:int/1,1,3 | | Person:1>City:1 3",
        "name,source,from_node_id,to_node_id,length/x,survey,1,2,4 | | 1>2 4",
        "\"from\" \"to\" \"weight\"/\"1\" 2 3 1.5/\"2\" 3 4 2 | | 2>3 1.5, 3>4 2.0",
        "\"1\" 4 2 1.5/\"2\" 2 3 2 | | ! R's index",
        "\"1\" 4 2/\"2\" 2 3 | --source-column 1 --target-column 2 | 1>4 2, 2>2 3",
        "1,7,8,5/2,8,9,6/3,7,9,4 | | ! may be an index",
        "1,7,8,5/2,8,9,6/3,7,9,4 | --source-column 2 --target-column 3 --weight-column 4 | 7>8 5, 7>9 4, 8>9 6",
        "9,7,8,5,5/2,8,9,6,-1/4,7,9,4,4 | | ! may be an index",
        "1,2,8,5/2,3,9,6/3,4,9,4 | | ! may be an index",
        "\"\",\"from\",\"to\",\"weight\"/\"1\",\"a\",\"b\",1/\"2\",\"b\",\"c\",2 | | a>b 1, b>c 2"
      })
  void titlesDecideTheEnds(String lines, String options, String outcome) throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "from,to,weight,direction/1,2,5,N/2,3,6,SW | | 1>2 5, 2>3 6",
        "from,to,weight,direction/1,2,5,270/2,3,6,0 | | 1>2 5, 2>3 6",
        "from,to,weight,type/1,2,5,ferry | | 1>2 5",
        "from,to,weight,direction/1,2,5,0/2,3,6,1 | | ! --direction-column",
        "from,to,weight,direction/1,2,5,0/2,3,6,1 | --direction-column none | 1>2 5, 2>3 6",
        "from,to,weight,weight_back/1,2,5,6 | | ! --reverse-weight-column",
        "from,to,weight,leaves/1,2,5,6 | | ! --departure-column"
      })
  void aColumnThatMayChangeTheGraphIsPointedOut(String lines, String options, String outcome)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertOutcome(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "oneway,u,v,length/yes,1,2,1/maybe,2,3,1 | | g.csv:3: the direction \"maybe\" | --direction-column",
        "from_node_id,to_node_id,directed,length/1,2,1,10/2,3,,5 | | g.csv:3: the direction is missing | --skip-missing",
        "source,target,cost,reverse_cost/1,2,5, | | g.csv:2: the cost is missing | reverse_cost",
        "source,target,reverse_cost/1,2,5 | | none the way forward | --weight-column",
        "-[ RECORD 1 ]--/source 1 | | expanded display | psql --csv",
        "from │ to/─────┼───/1 │ 2 | | box characters | CSV",
        "graph [/node [/id 0/] | --skip-missing | GML | GraphML",
        "from,to,weight/1,2,5 | --convention gmns | GMNS | --direction-column",
        "from,to,weight/1,2,5 | --direction-column way | no column \"way\" | \"weight\""
      })
  void whatIsNotUnderstoodIsRefused(String lines, String options, String cause, String advice)
      throws IOException {
    Reading.of(folder.resolve("g.csv"), lines, options).assertIsRefused(cause, advice);
  }

  @ParameterizedTest
  @CsvSource({"'no,1,2,1/no,2,3,1', true", "'no,1,2,1/yes,2,3,1', false"})
  void aGraphIsUndirectedIfEveryRowIsTwoWay(String rows, boolean undirected) throws IOException {
    assertThat(
            Reading.of(folder.resolve("g.csv"), "oneway,u,v,length/" + rows, "")
                .read()
                .graph()
                .isUndirected())
        .isEqualTo(undirected);
  }

  @Test
  void aRowWithNoArcKeepsItsVertices() throws IOException {
    assertThat(
            Reading.of(
                    folder.resolve("g.csv"),
                    "source,target,cost,reverse_cost/1,2,5,5/3,4,-1,-1",
                    "")
                .read()
                .graph()
                .vertexCount())
        .isEqualTo(4);
  }

  @Test
  void psqlsRulesAndFooterAreNoRows() throws IOException {
    String table =
        " id | source | target | cost /----+--------+--------+------/  1 |      1 |      2 |    5/  2 |      2 |      3 |    4/";
    Reading.of(folder.resolve("g.txt"), table + "(2 rows)//", "").assertGives("1>2 5, 2>3 4");
    Reading.of(folder.resolve("g.txt"), table + "(2 rows)//Time: 1.525 ms", "")
        .assertGives("1>2 5, 2>3 4");
    Reading.of(folder.resolve("g.txt"), table + "(3 rows)//", "")
        .assertIsRefused("counts 3 rows, but it has 2");
    Reading.of(folder.resolve("g.txt"), table + "  3 |      3 |        |    4/(3 rows)", "")
        .assertIsRefused("g.txt:5: the target is missing");
  }

  @Test
  void konectsLogOfChangesHasNoLengths() throws IOException {
    String log = "% asym dynamic/1 2 +1 100/2 3 +1 101/2 3 -1 102";
    Reading.of(folder.resolve("out.links"), log, "")
        .assertIsRefused("dynamic", "--weight-column none");
    Reading.of(folder.resolve("out.links"), log, "--weight-column none")
        .assertGives("1>2 1, 2>3 1, 2>3 1");
  }
}
